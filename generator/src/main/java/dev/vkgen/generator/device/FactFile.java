package dev.vkgen.generator.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the tables that hold what the specification says and the registry does not. */
final class FactFile {
    private FactFile() {}

    /** The cells of each line that is neither blank nor a comment. */
    static List<String[]> read(String name) {
        try (InputStream in = Objects.requireNonNull(FactFile.class.getResourceAsStream(name), name)) {
            List<String[]> rows = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    rows.add(line.strip().split("\t", -1));
                }
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
