package dev.vkgen.generator.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.plan.Wordings;
import dev.vkgen.spec.diff.ReleaseDiff;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordingReviewTest {
    @Test
    void lostAndMissingChecksComeWithTheRowThatApprovesThem(@TempDir Path dir) {
        ReleaseDiff diff = Lamps.diff(dir);
        Registry tried = diff.to().registry();
        String fingerprint = Wordings.fingerprint(tried, tried.rules("VkLamp").get(0));
        List<Wordings.Row> approved = List.of(new Wordings.Row("VkLamp", "00001", "1.0.0", "old", "LampChecks.parity"));

        WordingReview review = WordingReview.of(diff, Lamps::coverage, approved);

        assertThat(review.checksLost()).isTrue();
        assertThat(review.text())
                .startsWith("3 wordings to review in Vulkan 1.3.211\n")
                .contains("VUID-VkLamp-level-00001 lost its check\n  level must be [-odd-] {+even+}\n"
                        + "VkLamp\t00001\t" + fingerprint + "\tLampChecks.parity\n")
                .contains("00008 lost its check", "00007 has no check")
                .doesNotContain("00002", "\u001b");
    }

    @Test
    void aWordingThatIsKnownToBeUndecidableNeedsNoReview(@TempDir Path dir) {
        ReleaseDiff diff = Lamps.diff(dir);
        Registry tried = diff.to().registry();
        String fingerprint = Wordings.fingerprint(tried, tried.rules("VkLamp").get(4));
        List<Wordings.Row> approved =
                List.of(new Wordings.Row("VkLamp", "00007", "1.0.0", fingerprint, "- it needs a lamp"));

        assertThat(WordingReview.of(diff, Lamps::coverage, approved).text()).doesNotContain("00007");
    }

    @Test
    void anUnchangedReleaseHasNothingToReview(@TempDir Path dir) {
        Registry release = TinyRegistry.release("1.3.210")
                .chained("VkRenderPassCreateInfo", "", "uint32_t level")
                .rule("VkRenderPassCreateInfo", "level-99999", "It must please the cat")
                .read(dir);

        assertThat(WordingReview.of(release, release))
                .isEqualTo(new WordingReview("0 wordings to review in Vulkan 1.3.210\n", false));
    }
}
