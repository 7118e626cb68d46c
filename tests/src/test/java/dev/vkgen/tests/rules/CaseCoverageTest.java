package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.harness.Bindings;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import dev.vkgen.tests.rules.RuleCase.Trial;
import dev.vkgen.tests.rules.RuleCase.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Finds what the case files leave out. {@link WordingsTest} shows that each row of the wordings is such a rule. */
class CaseCoverageTest {
    private static final Set<String> REFERENCE_STRUCTS = Set.of(
            "VkAttachmentReference",
            "VkAttachmentReference2",
            "VkAttachmentReferenceStencilLayout",
            "VkInputAttachmentAspectReference",
            "VkRenderPassInputAttachmentAspectCreateInfo");

    /** What no render pass can break. */
    private static final Set<String> HOLD_IN_EVERY_PASS = Set.of(
            // It is about a member that version 1 does not have.
            "VUID-VkSubpassDescription-flags-03342",
            // A chained struct with another sType is another struct.
            "VUID-VkAttachmentReferenceStencilLayout-sType-sType",
            "VUID-VkRenderPassInputAttachmentAspectCreateInfo-sType-sType");

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void everyHandWrittenCheckFailsAndHoldsInEachVersionOfThePass(String release) {
        assertThat(lacking(release, rule -> rule.status() == RuleStatus.RUNTIME, false))
                .isEmpty();
    }

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void everyRuleOfTheReferenceStructsFailsAndHoldsInAPassAndAlone(String release) {
        Predicate<RuleCoverage> ofReference = rule -> REFERENCE_STRUCTS.contains(rule.struct());
        assertThat(Releases.family(release).generation().rules())
                .filteredOn(ofReference)
                .allMatch(rule -> rule.status().checked())
                .extracting(RuleCoverage::struct)
                .hasSameElementsAs(REFERENCE_STRUCTS);
        assertThat(lacking(release, ofReference, false)).isEmpty();
        assertThat(lacking(release, ofReference, true)).isEmpty();
    }

    @Test
    void everyCaseRunsAndEveryIdNamesARule() {
        List<Bindings> releases = Shared.RELEASES.stream().map(Releases::family).toList();
        assertThat(CaseFiles.cases())
                .filteredOn(each -> releases.stream()
                        .allMatch(release -> each.trials(release).isEmpty()))
                .isEmpty();
        List<String> vuids = releases.stream()
                .flatMap(release -> release.generation().rules().stream())
                .map(rule -> rule.rule().vuid())
                .toList();
        assertThat(CaseFiles.cases().flatMap(each -> each.ids().stream()).distinct())
                .allMatch(id -> vuids.stream().anyMatch(vuid -> vuid.endsWith("-" + id)));
    }

    private static List<String> lacking(String release, Predicate<RuleCoverage> wanted, boolean alone) {
        Bindings bindings = Releases.family(release);
        Set<String> present = new HashSet<>();
        for (Trial trial : CaseFiles.cases()
                .flatMap(each -> each.trials(bindings).stream())
                .toList()) {
            if (trial.root().isEmpty() != alone) {
                present.add(name(trial.rule(), trial.version(), trial.source().verdict()));
            }
        }
        List<String> lacking = new ArrayList<>();
        for (RuleCoverage rule :
                bindings.generation().rules().stream().filter(wanted).toList()) {
            List<Integer> versions = RuleCase.versionsOf(bindings.registry(), rule.struct());
            assertThat(versions).as("the passes that hold %s", rule.struct()).isNotEmpty();
            for (int version : versions) {
                lacking.add(name(rule, version, Verdict.HOLDS));
                if (alone) {
                    // The hand-written rules of a reference need the format of its attachment.
                    boolean needsPass = rule.status() == RuleStatus.RUNTIME;
                    lacking.add(name(rule, version, needsPass ? Verdict.UNDECIDED : Verdict.FAILS));
                } else if (!HOLD_IN_EVERY_PASS.contains(rule.rule().vuid())) {
                    lacking.add(name(rule, version, Verdict.FAILS));
                }
            }
        }
        lacking.removeAll(present);
        return lacking;
    }

    private static String name(RuleCoverage rule, int version, Verdict verdict) {
        return rule.rule().vuid() + " " + verdict + " in version " + version;
    }
}
