package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import dev.vkgen.tests.Releases;
import dev.vkgen.tests.rules.RuleCase.Trial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part of the family judges the structs of every case as the whole family does. */
class SmallSelectionsTest {
    @ParameterizedTest(name = "{1} at {0}")
    @CsvSource({
        "1.2.189, VkAttachmentReference2, 2, s0.depth",
        "1.2.189, VkSubpassDependency, 1, d0",
        "1.2.189, VkSubpassDescriptionDepthStencilResolve, 2, s0.depthResolve",
        "1.3.290, VkAttachmentDescription, 1, a0",
        "1.4.321, VkSubpassDescription, 1, s0",
        "1.4.321, VkRenderPassCreateInfo, 1, ''",
        // It lists the structs of version 2, but none of those that may be chained to them.
        "1.4.359, VK_KHR_create_renderpass2, 2, ''",
    })
    void givesTheVerdictsOfTheFamily(String release, String include, int version, String root) {
        Bindings family = Releases.family(release);
        Bindings part = Bindings.of(family.registry(), include);
        Map<Device, Validator> ofFamily = new HashMap<>();
        Map<Device, Validator> ofPart = new HashMap<>();
        List<Trial> trials = CaseFiles.cases()
                .flatMap(each -> each.trials(family).stream()
                        .filter(trial -> trial.version() == version)
                        .limit(1))
                .toList();

        assertThat(trials).hasSizeGreaterThan(200);
        for (Trial trial : trials) {
            assertThat(verdicts(validate(trial, root, part, ofPart)))
                    .as(trial.source().place())
                    .isEqualTo(verdicts(validate(trial, root, family, ofFamily)));
        }
    }

    private static Report validate(Trial trial, String root, Bindings bindings, Map<Device, Validator> validators) {
        Sketch sketch = trial.sketch(bindings);
        return sketch.validate(validators.computeIfAbsent(sketch.device(), bindings::validator), root);
    }

    private static List<String> verdicts(Report report) {
        return Stream.concat(
                        report.violations().stream().map(finding -> finding.vuid() + " at " + finding.path()),
                        report.undecided().stream().map(OpenRule::toString))
                .toList();
    }
}
