package dev.vkgen.tests.rules;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.ValidationException;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.tests.Releases;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report tells the person who must mend the fault. */
class FindingsTest {
    private static final String NEEDS_FEATURE = "a0.format=D32_SFLOAT s1.depth=0@DEPTH_ATTACHMENT";

    @Test
    void aFindingHasItsPathValuesFeatureTextAndLink() {
        Rule rule = rule("VkAttachmentReference2", "03313");
        Finding finding = only(2, NEEDS_FEATURE);

        assertThat(finding.vuid()).isEqualTo(rule.vuid());
        assertThat(finding.path()).isEqualTo("pSubpasses[1].pDepthStencilAttachment.layout");
        assertThat(finding.values()).containsEntry("layout", "VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL");
        assertThat(finding.allowedBy()).containsExactly("separateDepthStencilLayouts");
        assertThat(finding.text()).isEqualTo(rule.text()).doesNotContain("<");
        assertThat(finding.link()).startsWith("https://").endsWith("#" + rule.vuid());
    }

    @Test
    void aMismatchShowsBothSides() {
        Finding finding = only(1, "a0.samples=4 a1.format=R8_UNORM s0.color0=0 s0.resolve0=1");

        assertThat(finding.values())
                .containsExactly(
                        entry("attachment", "1"),
                        entry("pAttachments[1].format", "VK_FORMAT_R8_UNORM"),
                        entry("pAttachments[0].format", "VK_FORMAT_R8G8B8A8_UNORM"));
        assertThat(finding.conflict()).contains("pSubpasses[0].pColorAttachments[0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a0 s0.color0=UNUSED s0.resolve0=0;                     attachment = VK_ATTACHMENT_UNUSED
            d0.dstSubpass=EXTERNAL;                                srcSubpass = VK_SUBPASS_EXTERNAL
            a0 s0.color0=0@12345;                                  layout = VkImageLayout(12345)
            a0 s0.color0=UNUSED s0.color1=0 s0.depth=0;            pColorAttachments[1] names it too
            a0 s0.input0=0 format:R8G8B8A8_UNORM=0;                COLOR_ATTACHMENT_BIT or VK_FORMAT_FEATURE_DEPTH
            views.pViewMasks[0]=0 views.pCorrelationMasks[0]=1;    correlationMaskCount = 1
            s1 views.pViewMasks[1]=2 +multiview;                   pViewMasks
            d0.srcSubpass=0 d0.dstSubpass=EXTERNAL d0.srcStageMask=VERTEX_SHADER|HOST;  lacks VK_PIPELINE_STAGE_HOST_BIT
            """)
    void aFindingNamesWhatIsWrongAndShowsNoAddress(String pass, String words) {
        assertThat(only(1, pass).toString()).contains(words).doesNotContainPattern("= 0x\\w{9}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a0.samples=4 a1 s0.color0=0 s0.resolve0=7;                      03051
            a0.samples=4 a1 s0.color0=7 s0.resolve0=1 s0.input0=1;          03051
            a0.format=12345 s0.color0=0 s0.input0=0 s1.depth=0;             format-parameter
            attachmentCount=2 s0.color0=0 s0.depth=1 s1.input0=0;           pAttachments-parameter
            a0.samples=4 s0.colorAttachmentCount=1 s0.resolve0=UNUSED;      pColorAttachments-parameter
            a0 s0.color0=0 s0.color0.sType=0;                               sType-sType
            s0.pipelineBindPoint=COMPUTE d0.dstStageMask=FRAGMENT_SHADER;   04953
            s0.viewMask=1 s3 +multiview;                                    03058
            """)
    void oneFaultGivesOneFinding(String pass, String id) {
        assertThat(only(2, pass).vuid()).endsWith("-" + id);
    }

    @Test
    void everyFaultIsListedWithEnclosingStructsFirst() {
        assertThat(validate(2, "a0 s0.color0=0@UNDEFINED s1.color0=0@UNDEFINED s2.color0=1")
                        .violations())
                .extracting(Finding::path)
                .containsExactly(
                        "pSubpasses[2].pColorAttachments[0].attachment",
                        "pSubpasses[0].pColorAttachments[0].layout",
                        "pSubpasses[1].pColorAttachments[0].layout");
    }

    @Test
    void aReportPrintsItsFindingsAndOneLineOnTheOpenRules() {
        Rule rule = rule("VkAttachmentReference2", "03313");
        Report report = validate(2, NEEDS_FEATURE);
        List<String> lines = report.toString().lines().toList();

        assertThat(lines.subList(0, lines.size() - 1))
                .containsExactly(
                        "VkRenderPassCreateInfo2: 1 violation",
                        rule.vuid(),
                        "  at:         pSubpasses[1].pDepthStencilAttachment.layout",
                        "  found:      layout = VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL, attachment = 0",
                        "  allowed by: separateDepthStencilLayouts",
                        "  rule:       " + rule.text(),
                        "  see:        " + rule.link());
        assertThat(lines.getLast())
                .matches("\\d+ of \\d+ rules decided; " + report.undecided().size() + " rules? undecided \\(.*")
                .contains("02900", report.unchecked().size() + " rules unchecked (03049, 03050");
    }

    @Test
    void anUndecidedRuleIsListedOnceWithWhatItLacks() {
        String pass = "a0.format=R8_SNORM s0.color0=0 s1.color8=0";
        String vuid = rule("VkSubpassDescription2", "02898").vuid();

        assertThat(validate(2, pass).undecided())
                .filteredOn(open -> open.vuid().equals(vuid))
                .singleElement()
                .satisfies(open -> assertThat(open.reason()).contains("lacks", "format"));
        assertThat(validate(2, pass).undecided()).anyMatch(open -> open.reason().contains("maxColorAttachments"));
        assertThat(validate(2, pass + " format:R8_SNORM=COLOR_ATTACHMENT").undecided())
                .extracting(OpenRule::vuid)
                .doesNotContain(vuid);
    }

    @Test
    void theExceptionListsTheViolatedIdsAndNoOthers() {
        Report report = validate(2, NEEDS_FEATURE + " s0.color0=5");

        assertThat(report.undecided()).isNotEmpty();
        assertThat(report.unchecked()).isNotEmpty();
        assertThatExceptionOfType(ValidationException.class)
                .isThrownBy(report::throwIfInvalid)
                .satisfies(thrown -> {
                    assertThat(thrown.report()).isSameAs(report);
                    assertThat(Pattern.compile("\\b\\d{5}\\b")
                                    .matcher(thrown.getMessage())
                                    .results()
                                    .map(MatchResult::group))
                            .containsOnly("03051", "03313");
                });
    }

    @Test
    void openRulesAloneDoNotThrow() {
        Report report = validate(2, "a0.format=R8_SNORM s0.color0=0");

        assertThat(report.undecided()).isNotEmpty();
        assertThat(report.isValid()).isTrue();
        assertThat(report.toString()).startsWith("VkRenderPassCreateInfo2: no violations\n");
        assertThatNoException().isThrownBy(report::throwIfInvalid);
    }

    private static Report validate(int version, String pass) {
        return new Sketch(Releases.anyFamily(), version, pass).validate();
    }

    private static Finding only(int version, String pass) {
        List<Finding> findings = validate(version, pass).violations();
        assertThat(findings).hasSize(1);
        return findings.getFirst();
    }

    private static Rule rule(String struct, String number) {
        return Releases.anyFamily().registry().rules(struct).stream()
                .filter(rule -> rule.suffix().equals(number))
                .findFirst()
                .orElseThrow();
    }
}
