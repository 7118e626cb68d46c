package dev.vkgen.spec.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest {
    /** The release of Debian 12's headers. */
    private static final String RELEASE = "1.3.239";

    @ParameterizedTest
    @ValueSource(strings = {"layouts.tsv", "enums.tsv"})
    void theLocalCompilerGivesTheRecordedRows(String table, @TempDir Path folder) throws IOException {
        Shared.path("abi/" + RELEASE + "/" + table);
        Optional<Headers> headers = Headers.find(RELEASE);
        Shared.require(headers.isPresent(), "the C headers of " + RELEASE + " are absent");
        Set<String> recorded = Set.copyOf(Abi.rows(RELEASE, table));

        Set<String> local = Set.copyOf(headers.orElseThrow().rows(table, folder));

        Abi.assertRows(recorded, local, false);
        assertThat(local).hasSizeGreaterThan(recorded.size() * 9 / 10);
    }
}
