package dev.vkgen.generator.cli;

import dev.vkgen.generator.export.ModelJson;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** {@code vkgen export}. */
final class ExportCommand implements Command {
    @Override
    public String summary() {
        return "Print the resolved model as JSON, for bindings in other languages.";
    }

    @Override
    public List<String> examples() {
        return List.of("vkgen export --spec 1.4.321 --include all > vulkan.json");
    }

    @Override
    public List<Option> options() {
        return CommonOptions.withDownloads(CommonOptions.SPEC, CommonOptions.INCLUDE);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        // In memory first, so that a fault in a late rule leaves no half of a document in the pipe.
        StringWriter json = new StringWriter();
        try {
            ModelJson.write(CommonOptions.selection(arguments, terminal), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.print(json.toString());
        return DONE;
    }
}
