package dev.vkgen.generator.output;

import dev.vkgen.generator.Generator;
import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.spec.model.SpecException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/** Everything that decides the output, as one checksum. Where the files are and when they changed play no part. */
final class Inputs {
    private Inputs() {}

    static String checksum(OutputRequest request) {
        StringBuilder all = new StringBuilder();
        // A jar holds its version, and also tells apart two builds of one version.
        Path generatorJar = jarOf(Inputs.class);
        Path specJar = jarOf(SpecException.class);
        add(all, "generator", generatorJar == null ? Generator.version() : checksum(generatorJar));
        if (specJar != null && !specJar.equals(generatorJar)) {
            add(all, "spec", checksum(specJar));
        }
        for (Path file : request.inputFiles()) {
            add(all, "file", checksum(file));
        }
        for (String include : request.includes()) {
            add(all, "include", include);
        }
        // A test fails when an option is missing here.
        GeneratorOptions options = request.options();
        add(all, "package", options.packageName());
        add(all, "deprecations", Boolean.toString(options.deprecations()));
        add(all, "commands", Boolean.toString(options.commands()));
        return Checksum.of(all.toString());
    }

    private static void add(StringBuilder all, String key, String value) {
        all.append(key + " " + value.length() + " " + value + "\n");
    }

    private static String checksum(Path file) {
        try {
            return Checksum.of(file);
        } catch (IOException e) {
            throw new SpecException("Cannot read " + file + " (" + e + "). Check its path and its permissions.", e);
        }
    }

    /** Null when the class does not come from a plain jar file; the version must then do alone. */
    private static @Nullable Path jarOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null || !location.getProtocol().equals("file")) {
            return null;
        }
        try {
            File file = new File(location.toURI());
            return file.isFile() ? file.toPath() : null;
        } catch (URISyntaxException | IllegalArgumentException notAPlainPath) {
            return null;
        }
    }
}
