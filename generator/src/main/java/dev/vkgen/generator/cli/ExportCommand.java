package dev.vkgen.generator.cli;

import dev.vkgen.generator.export.ModelJson;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "export",
        description = "Print the resolved model as JSON, for bindings in other languages.",
        customSynopsis = "vkgen export [OPTIONS]",
        footer = "  vkgen export --spec 1.4.321 --include all --commands > vulkan.json")
final class ExportCommand implements Subcommand {
    @Mixin
    private final ReleaseOptions release = new ReleaseOptions();

    @Mixin
    private final SelectionOptions selection = new SelectionOptions();

    @Override
    public int run(Terminal terminal) {
        // In memory first, so that a fault in a late rule leaves no half of a document in the pipe.
        StringWriter json = new StringWriter();
        try {
            ModelJson.write(release.select(selection, terminal), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.print(json.toString());
        return DONE;
    }
}
