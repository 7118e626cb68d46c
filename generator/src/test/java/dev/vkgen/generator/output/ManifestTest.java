package dev.vkgen.generator.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestTest {
    /** The stored form of version 1. Folders in the wild hold it, so it must stay readable. */
    private static final String STORED = """
            vkgen-manifest 1
            file cbf43926e3069283-9 com/my vk/VkLamp.java
            reworded VUID-VkLamp-00001
            rules 1.3.7 1 2 3
            inputs 0-0
            end 8555b04caa737a6f-119
            """;

    private static final Manifest MANIFEST = new Manifest(
            List.of(new Manifest.Entry("com/my vk/VkLamp.java", "cbf43926e3069283-9")),
            new Manifest.Finished(
                    "0-0",
                    new RuleSummary("1.3.7", 1, 2, List.of("VUID-VkLamp-00001"), 3),
                    new CheckedRules(List.of())));

    @TempDir
    Path folder;

    @Test
    void checksumIsTheStandardCheckValuesOfCrc32AndCrc32c() throws IOException {
        assertThat(Checksum.of("123456789")).isEqualTo("cbf43926e3069283-9");
        String large = "0123456789".repeat(10_000);
        assertThat(Checksum.of(Files.writeString(folder.resolve("large"), large)))
                .isEqualTo(Checksum.of(large));
    }

    @Test
    void keepsItsStoredFormAlsoAfterGitChangedTheLineEnds() throws IOException {
        assertThat(MANIFEST.text()).isEqualTo(STORED);
        assertThat(read(STORED)).isEqualTo(MANIFEST);
        assertThat(read(STORED.replace("\n", "\r\n"))).isEqualTo(MANIFEST);
    }

    @Test
    void anotherVersionIsNeverCurrentButStillNamesItsFiles() throws IOException {
        assertThat(read(STORED.replace("manifest 1", "manifest 2"))).isEqualTo(new Manifest(MANIFEST.files(), null));
    }

    @Test
    void noCutAndNoChangedCharacterPassesForFinished() throws IOException {
        for (int i = 0; i < STORED.length(); i++) {
            assertThat(read(STORED.substring(0, i)).finished()).isNull();
            String changed = STORED.substring(0, i) + (char) (STORED.charAt(i) ^ 1) + STORED.substring(i + 1);
            assertThat(read(changed).finished()).as(changed).isNull();
        }
    }

    @Test
    void aRuleIdCannotAddALine() throws IOException {
        RuleSummary rules = new RuleSummary("1.3.7", 0, 0, List.of("VUID\nfile 0-0 Mine.java"), 0);

        assertThat(read(new Manifest(List.of(), new Manifest.Finished("0-0", rules, new CheckedRules(List.of())))
                                .text())
                        .files())
                .isEmpty();
    }

    private Manifest read(String text) throws IOException {
        return Manifest.read(Files.writeString(folder.resolve("manifest"), text));
    }
}
