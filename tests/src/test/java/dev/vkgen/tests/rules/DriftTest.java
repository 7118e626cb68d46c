package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A made-up next release: a real one, with some of its rules edited. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DriftTest {
    private static final String RESET = "VUID-VkSubpassDescription-pResolveAttachments-00850";
    private static final String RENUMBERED = "VUID-VkSubpassDescription-pResolveAttachments-00847";
    private static final String NEW_NUMBER = "VUID-VkSubpassDescription-None-99001";
    private static final String NEGATED = "VUID-VkSubpassDescription-pResolveAttachments-00849";
    private static final String WIDENED = "VUID-VkRenderPassCreateInfo-pAttachments-00836";
    private static final String REPLACED = "VUID-VkSubpassDescription-layout-02519";
    private static final String NEW_RULE = "VUID-VkSubpassDescription-layout-99002";
    private static final String GENERATED = "VUID-VkAttachmentDescription-finalLayout-00843";

    private Bindings next;

    @BeforeAll
    void makeUpTheNextRelease(@TempDir Path folder) throws IOException {
        Path vkXml = Shared.anyVkXml();
        String rules = Files.readString(vkXml.resolveSibling("validusage.json"));
        rules = edit(
                rules,
                RESET,
                text -> "<p>" + text.replace("<code>", "\\n   <em>").replace("</code>", "</em>") + "&nbsp;</p>");
        rules = rules.replace(RENUMBERED, NEW_NUMBER);
        rules = edit(rules, NEGATED, text -> text.replace("must</strong>", "must</strong> not"));
        rules = edit(rules, WIDENED, text -> addGeneralBefore("VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL", text));
        rules = edit(rules, REPLACED, text -> text + " on weekdays").replace(REPLACED, NEW_RULE);
        rules = edit(rules, GENERATED, text -> addGeneralBefore("VK_IMAGE_LAYOUT_UNDEFINED", text));
        Files.writeString(folder.resolve("validusage.json"), rules);
        next = Bindings.of(RegistryReader.read(Files.copy(vkXml, folder.resolve("vk.xml"))), "VkRenderPassCreateInfo");
    }

    @Test
    void markupAndWhiteSpaceKeepAHandWrittenCheck() {
        assertThat(status(RESET)).isEqualTo(RuleStatus.RUNTIME);
        assertThat(violated(next, "a0.samples=4 a1.format=R8_UNORM s0.color0=0 s0.resolve0=1"))
                .contains(RESET);
    }

    @Test
    void aNewIdKeepsAHandWrittenCheck() {
        assertThat(status(NEW_NUMBER)).isEqualTo(RuleStatus.RUNTIME);
        assertThat(violated(next, "a0 s0.color0=UNUSED s0.resolve0=0"))
                .contains(NEW_NUMBER)
                .doesNotContain(RENUMBERED);
    }

    @Test
    void aNegationStopsAHandWrittenCheck() {
        assertStopped(NEGATED, "a0.samples=4 a1.samples=4 s0.color0=0 s0.resolve0=1");
    }

    @Test
    void aFurtherConstantStopsAHandWrittenCheck() {
        assertStopped(WIDENED, "a0.loadOp=CLEAR s0.input0=0@SHADER_READ_ONLY");
    }

    @Test
    void aNewIdWithANewMeaningIsUnchecked() {
        String pass = "a0 s0.color0=0 s0.input0=0@SHADER_READ_ONLY";
        assertThat(violated(Releases.anyFamily(), pass)).contains(REPLACED);
        assertThat(status(NEW_RULE)).isEqualTo(RuleStatus.UNCHECKED);
        assertThat(violated(next, pass)).doesNotContain(REPLACED, NEW_RULE);
    }

    @Test
    void aGeneratedRuleFollowsAFurtherConstant() {
        assertThat(status(GENERATED)).isEqualTo(RuleStatus.GENERATED);
        assertThat(violated(Releases.anyFamily(), "a0.finalLayout=GENERAL")).isEmpty();
        assertThat(violated(next, "a0.finalLayout=GENERAL")).containsExactly(GENERATED);
        assertThat(violated(next, "a0.finalLayout=UNDEFINED")).containsExactly(GENERATED);
        assertThat(violated(next, "a0.finalLayout=COLOR_ATTACHMENT")).isEmpty();
    }

    private void assertStopped(String vuid, String pass) {
        assertThat(violated(Releases.anyFamily(), pass)).contains(vuid);
        assertThat(status(vuid)).isEqualTo(RuleStatus.REWORDED);
        Report report = new Sketch(next, 1, pass).validate();
        assertThat(report.violations()).extracting(Finding::vuid).doesNotContain(vuid);
        assertThat(report.unchecked())
                .filteredOn(rule -> rule.vuid().equals(vuid))
                .extracting(OpenRule::reason)
                .singleElement()
                .asString()
                .contains("another wording");
    }

    private RuleStatus status(String vuid) {
        return next.generation().rules().stream()
                .filter(rule -> rule.rule().vuid().equals(vuid))
                .map(RuleCoverage::status)
                .findFirst()
                .orElseThrow();
    }

    private static List<String> violated(Bindings bindings, String pass) {
        return new Sketch(bindings, 1, pass)
                .validate().violations().stream().map(Finding::vuid).toList();
    }

    private static String addGeneralBefore(String constant, String text) {
        return text.replaceFirst("<[^<>]*>" + constant, "<code>VK_IMAGE_LAYOUT_GENERAL</code>, $0");
    }

    /** Changes the text of a rule, as it is written in JSON. */
    private static String edit(String json, String vuid, UnaryOperator<String> change) {
        Matcher rule = Pattern.compile("\"text\": \"(.*)\"").matcher(json);
        assertThat(json.contains(vuid) && rule.find(json.indexOf(vuid)))
                .as(vuid)
                .isTrue();
        String changed = change.apply(rule.group(1));
        assertThat(changed).isNotEqualTo(rule.group(1));
        return json.substring(0, rule.start(1)) + changed + json.substring(rule.end(1));
    }
}
