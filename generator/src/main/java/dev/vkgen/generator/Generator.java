package dev.vkgen.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.generator.emit.Emitters;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns a selection into Java source. It touches no file, and the same input always gives the same output. */
public final class Generator {
    private Generator() {}

    /**
     * Generates the structs, enums and stubs of a selection.
     *
     * @throws SpecException if the registry declares something that would make the output wrong
     */
    public static Generation generate(Selection selection, GeneratorOptions options) {
        Emitters.Result result =
                Emitters.run(new Target(selection, options.packageName(), options.deprecations()), version());
        String folder = options.packageName().replace('.', '/') + "/";
        List<SourceFile> files = new ArrayList<>();
        for (Map.Entry<String, String> source : result.sources().entrySet()) {
            files.add(new SourceFile(folder + source.getKey() + ".java", source.getValue()));
        }
        return new Generation(files, result.rules());
    }

    /** The version of vkgen. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Generator.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
