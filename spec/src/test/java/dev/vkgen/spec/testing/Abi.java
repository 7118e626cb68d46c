package dev.vkgen.spec.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables of what a C compiler makes of a release's headers: the recorded ones, or else those of the local compiler,
 * which lack the types of the platform headers.
 */
public final class Abi {
    private Abi() {}

    /** The tab-separated rows for Vulkan's types in {@code layouts.tsv} or {@code enums.tsv}. */
    public static List<String> rows(String release, String table) throws IOException {
        if (Files.exists(recorded(release, table))) {
            return Files.readAllLines(recorded(release, table)).stream()
                    .filter(row -> row.startsWith("Vk"))
                    .toList();
        }
        Optional<Headers> headers = Headers.find(release);
        Shared.require(
                headers.isPresent(), "the C headers of " + release + " are absent; scripts/fetch-releases gets them");
        return headers.orElseThrow().rows(table, Files.createDirectories(Shared.KEPT.resolve("abi/" + release)));
    }

    /** Asserts that these are exactly the {@link #rows}, but for types that the local compiler did not see. */
    public static void assertRows(Set<String> actual, String release, String table) throws IOException {
        assertRows(actual, Set.copyOf(rows(release, table)), Files.exists(recorded(release, table)));
    }

    static void assertRows(Set<String> actual, Set<String> expected, boolean hasEveryType) {
        assertThat(expected).hasSizeGreaterThan(1000);
        Set<String> types = expected.stream().map(Abi::type).collect(Collectors.toSet());
        // Differences are quicker to compute and to read than a comparison of the whole tables.
        List<String> differences = Stream.concat(
                        expected.stream().filter(row -> !actual.contains(row)).map(row -> "missing " + row),
                        actual.stream()
                                .filter(row -> !expected.contains(row) && (hasEveryType || types.contains(type(row))))
                                .map(row -> "extra " + row))
                .sorted()
                .toList();
        assertThat(differences).isEmpty();
    }

    private static Path recorded(String release, String table) {
        return Shared.ROOT.resolve("abi/" + release + "/" + table);
    }

    private static String type(String row) {
        return row.substring(0, row.indexOf('\t'));
    }
}
