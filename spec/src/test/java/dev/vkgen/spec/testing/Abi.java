package dev.vkgen.spec.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of what a C compiler makes of a release's headers. */
public final class Abi {
    private Abi() {}

    /** Asserts that these tab-separated rows are exactly the Vulkan rows of {@code layouts.tsv} or {@code enums.tsv}. */
    public static void assertRows(Set<String> actual, String release, String table) throws IOException {
        Set<String> expected = Files.readAllLines(Shared.path("abi/" + release + "/" + table)).stream()
                .filter(row -> row.startsWith("Vk"))
                .collect(Collectors.toSet());
        assertThat(expected).hasSizeGreaterThan(1000);
        // Differences are quicker to compute and to read than a comparison of the whole tables.
        List<String> differences = Stream.concat(
                        expected.stream().filter(row -> !actual.contains(row)).map(row -> "missing " + row),
                        actual.stream().filter(row -> !expected.contains(row)).map(row -> "extra " + row))
                .sorted()
                .toList();
        assertThat(differences).isEmpty();
    }
}
