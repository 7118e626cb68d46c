package dev.vkgen.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.runtime.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants one common mistake at a time in a valid frame. Its finding must show both sides of the conflict. */
class EverydayMistakesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"", "$resolved", "$imageless", "$twoSubpasses", "$twoViews", "$dynamic", "$dynamic $resolved"})
    void aValidFrameHasNoFinding(String shape) {
        assertThat(Frames.play(shape + " $drawn do:clear"))
                .extracting(Player.Played::report)
                .allSatisfy(report -> {
                    assertThat(report.violations()).isEmpty();
                    assertThat(report.warnings()).isEmpty();
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            color,colorImage.format=B8G8R8A8_UNORM; 00880; B8G8R8A8_UNORM; R8G8B8A8_UNORM
            colorImage.samples=4; 00881; COUNT_4_BIT; COUNT_1_BIT
            framebuffer.pAttachments=@color; 00876; attachmentCount=1; renderPass->attachmentCount=2
            colorImage.usage=SAMPLED; 00877; USAGE_SAMPLED_BIT; pColorAttachments[0].attachment=0
            framebuffer.width=32; 04533; extent.width=16; width=32
            begin.clearValueCount=1; 00902; clearValueCount=1; pAttachments[1].loadOp=VK_ATTACHMENT_LOAD_OP_CLEAR
            begin.renderArea.extent.width=32; 02852; width=32; framebuffer->width=16
            begin.renderPass=@twin twin.a0.format=R8G8B8A8_SRGB; 00904; R8G8B8A8_SRGB; R8G8B8A8_UNORM
            pipeline.$blends[1]={}; 07609; attachmentCount=2; Count=1
            $multisampled pipeline.$rasterized=1; 06853; COUNT_1_BIT; subpassColorSamples=
            pipeline.renderPass=@twin twin.a0.format=R8G8B8A8_SRGB; 02684; R8G8B8A8_SRGB; R8G8B8A8_UNORM
            $dynamic colorImage.usage=SAMPLED; 06087; USAGE_SAMPLED_BIT; COLOR_ATTACHMENT_BIT
            $dynamic color,colorImage.format=B8G8R8A8_UNORM; 08910; B8G8R8A8_UNORM; R8G8B8A8_UNORM
            $dynamic $multisampled pipeline.$rasterized=1; 07285; COUNT_1_BIT; COUNT_4_BIT
            $dynamic rendering.pColorAttachments=null; 06179; colorAttachmentCount=1; colorAttachmentCount=0
            """)
    void aMistakeIsTheFirstFinding(String mistake, String rule, String oneSide, String otherSide) {
        List<Finding> findings = Frames.play(mistake + " $drawn").stream()
                .map(played -> played.report().violations())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        assertThat(findings)
                .filteredOn(finding -> finding.vuid().endsWith(rule))
                .isNotEmpty()
                .allSatisfy(finding ->
                        assertThat(finding.values() + finding.conflict()).contains(oneSide, otherSide));
    }

    @Test
    void aFindingShowsTheNamesOfItsObjects() {
        String named = "+VK_EXT_debug_utils do:nameView,namePass color,colorImage.format=B8G8R8A8_UNORM";
        assertThat(Frames.violations(named))
                .filteredOn(finding -> finding.vuid().endsWith("00880"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.path()).isEqualTo("pCreateInfo.pAttachments[0]");
                    assertThat(finding.values().get("pAttachments[0]")).endsWith("\"albedo\"");
                    assertThat(finding.values().get("renderPass")).endsWith("\"geometry\"");
                });
    }

    @Test
    void aFaultInARenderPassHasItsPathFromTheCall() {
        assertThat(Frames.violations("pass.a1.samples=4"))
                .extracting(Finding::path)
                .contains("pCreateInfo.pSubpasses[0].pColorAttachments[0].attachment");
    }
}
