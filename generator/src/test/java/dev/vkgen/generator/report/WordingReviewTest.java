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
    private static WordingReview review(boolean newRules, List<Wordings.Row> approved, Registry... releases) {
        WordingReview review = new WordingReview(List.of("all"), false, newRules, List.of(), Lamps::coverage, approved);
        for (Registry release : releases) {
            review.add(release, releases[releases.length - 1]);
        }
        return review;
    }

    @Test
    void eachLostWordingComesOnceWithTheRowThatApprovesIt(@TempDir Path dir) {
        ReleaseDiff diff = Lamps.diff(dir);
        Registry tried = diff.to().registry();
        String fingerprint = Wordings.fingerprint(tried, tried.rules("VkLamp").get(0));
        List<Wordings.Row> approved =
                List.of(new Wordings.Row("VkLamp", "00001", "1.3.210", "old", "LampChecks.parity"));

        WordingReview review = review(false, approved, diff.from().registry(), tried, tried);

        assertThat(review.checksLost()).isTrue();
        assertThat(review.text())
                .startsWith("2 wordings to review")
                .containsOnlyOnce(
                        "VUID-VkLamp-level-00001 lost its check in 1.3.211\n  level must be [-odd-] {+even+}\n"
                                + "VkLamp\t00001\t1.3.211\t" + fingerprint + "\tLampChecks.parity\n")
                .contains("00008 lost its check")
                .doesNotContain("00002", "00007");
    }

    @Test
    void aNewRuleIsListedOnRequestUnlessItIsKnownToBeUndecidable(@TempDir Path dir) {
        ReleaseDiff diff = Lamps.diff(dir);
        Registry tried = diff.to().registry();
        String fingerprint = Wordings.fingerprint(tried, tried.rules("VkLamp").get(4));
        List<Wordings.Row> approved =
                List.of(new Wordings.Row("VkLamp", "00007", "1.3.211", fingerprint, "- it needs a lamp"));

        assertThat(review(true, List.of(), diff.from().registry(), tried).text())
                .contains("00007 has no check")
                .doesNotContain("\u001b");
        assertThat(review(true, approved, diff.from().registry(), tried).text()).doesNotContain("00007");
    }

    @Test
    void anUnchangedReleaseHasNothingToReview(@TempDir Path dir) {
        Registry release = TinyRegistry.release("1.3.210")
                .struct("VkLamp", "uint32_t level")
                .rule("VkLamp", "level-00007", "It must please the cat")
                .read(dir);

        WordingReview review = review(true, List.of(), release, release);

        assertThat(review.text()).startsWith("0 wordings to review").hasLineCount(1);
        assertThat(review.checksLost()).isFalse();
    }
}
