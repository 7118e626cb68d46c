package dev.vkgen.tests.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the API version and the extensions of a device make valid. */
class ProvidersTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GENERAL;                            api:1.0;                                          true
            DEPTH_READ_ONLY_STENCIL_ATTACHMENT; api:1.0;                                          false
            DEPTH_READ_ONLY_STENCIL_ATTACHMENT; api:1.0 +VK_KHR_maintenance2;                     true
            DEPTH_READ_ONLY_STENCIL_ATTACHMENT; api:1.1;                                          true
            DEPTH_ATTACHMENT;                   api:1.1;                                          false
            DEPTH_ATTACHMENT;                   api:1.1 +VK_KHR_separate_depth_stencil_layouts;   true
            DEPTH_ATTACHMENT;                   api:1.2;                                          true
            READ_ONLY;                          api:1.2;                                          false
            READ_ONLY;                          api:1.2 +VK_KHR_synchronization2;                 true
            PRESENT_SRC;                        api:1.2;                                          false
            PRESENT_SRC;                        api:1.2 +VK_KHR_swapchain;                        true
            FRAGMENT_SHADING_RATE_ATTACHMENT;   +VK_KHR_fragment_shading_rate;                    true
            FRAGMENT_SHADING_RATE_ATTACHMENT;   +VK_NV_shading_rate_image;                        true
            """)
    void aConstantIsValidOnlyWhileSomethingProvidesIt(String layout, String device, boolean valid) {
        for (String release : Shared.RELEASES) {
            assertThat(invalidLayout(release, layout, device)).as(release).hasSize(valid ? 0 : 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"api:1.1, false", "api:1.1 +VK_KHR_depth_stencil_resolve, true", "api:1.2, true"})
    void aChainedStructIsValidOnlyWhileSomethingProvidesIt(String device, boolean valid) {
        for (String release : Shared.RELEASES) {
            Report report = new Sketch(Releases.family(release), 2, "s0.depthResolve " + device).validate();
            assertThat(report.violations())
                    .filteredOn(finding -> finding.vuid().equals("VUID-VkSubpassDescription2-pNext-pNext"))
                    .hasSize(valid ? 0 : 1)
                    .allMatch(finding -> finding.allowedBy().contains("VK_KHR_depth_stencil_resolve"));
        }
    }

    @ParameterizedTest
    @CsvSource({"s0, false", "s0.color8=0 a0 s0.viewMask=64, true"})
    void aLimitIsNotNeededForNone(String pass, boolean needed) {
        String unknown = " limit:maxColorAttachments=? limit:maxMultiviewViewCount=?";
        assertThat(new Sketch(Releases.family(Releases.NEWEST), 2, pass + unknown)
                        .validate()
                        .undecided())
                .filteredOn(rule -> rule.vuid().matches(".*-(00845|06706)"))
                .hasSize(needed ? 2 : 0);
    }

    @Test
    void theFindingNamesWhatWouldProvideIt() {
        assertThat(invalidLayout(Releases.NEWEST, "READ_ONLY", "api:1.2")
                        .getFirst()
                        .allowedBy())
                .containsExactly("VK_VERSION_1_3", "VK_KHR_synchronization2");
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.189, READ_ONLY, false",
        "1.3.209, READ_ONLY, true",
        "1.3.290, RENDERING_LOCAL_READ, false",
        "1.4.321, RENDERING_LOCAL_READ, true"
    })
    void aDeviceWithNoVersionHasThatOfTheRelease(String release, String layout, boolean valid) {
        assertThat(invalidLayout(release, layout, "")).hasSize(valid ? 0 : 1);
    }

    @Test
    void aPromotedExtensionIsOnFromItsCoreVersion() {
        String pass = "a0.format=A4R4G4B4_UNORM_PACK16 a0.storeOp=NONE api:";
        assertThat(new Sketch(Releases.family("1.3.209"), 2, pass + "1.3")
                        .validate()
                        .violations())
                .isEmpty();
        assertThat(new Sketch(Releases.family("1.3.209"), 2, pass + "1.2")
                        .validate()
                        .violations())
                .extracting(Finding::path)
                .containsExactly("pAttachments[0].format", "pAttachments[0].storeOp");
    }

    @ParameterizedTest
    @CsvSource({
        "1.3.209, ATTACHMENT, ''",
        "1.3.239, ATTACHMENT, 06910",
        "1.3.209, 1000339000, parameter",
        "1.3.239, 1000339000, 07311 parameter",
        "1.3.239, 1000232000, parameter",
        "1.3.290, 1000232000, 09546 parameter",
        "1.3.290, 1000620000, parameter",
        "1.4.321, 1000620000, 03077 parameter"
    })
    void aReleaseReportsOnlyTheRulesThatItHas(String release, String layout, String ids) {
        Sketch sketch = new Sketch(Releases.family(release), 2, "s0.color0=0@" + layout);
        assertThat(sketch.validate("s0.color0").violations())
                .map(finding -> finding.vuid().replaceFirst(".*-", ""))
                .containsExactlyInAnyOrder(ids.isEmpty() ? new String[0] : ids.split(" ", -1));
    }

    @Test
    void aVersionTurnsNoFeatureOn() {
        assertThat(new Sketch(Releases.anyFamily(), 2, "a0.format=D16_UNORM s0.depth=0@DEPTH_ATTACHMENT api:1.2")
                        .validate()
                        .violations())
                .flatExtracting(Finding::allowedBy)
                .containsExactly("separateDepthStencilLayouts");
    }

    @ParameterizedTest
    @CsvSource({
        "+seperateDepthStencilLayouts, a feature, separateDepthStencilLayouts",
        "+VK_KHR_swap_chain, an extension, VK_KHR_swapchain",
        "limit:maxColourAttachments=4, a limit, maxColorAttachments",
        "format:R8G8B8A8_UNROM=0, a format, VK_FORMAT_R8G8B8A8_UNORM",
        "+VK_VERSION_1_2, a core version, apiVersion"
    })
    void anUnknownNameIsRefusedWithTheNearest(String word, String kind, String suggestion) {
        Sketch sketch = new Sketch(Releases.anyFamily(), 2, word);
        assertThatIllegalArgumentException().isThrownBy(sketch::validate).withMessageContainingAll(kind, suggestion);
    }

    private static List<Finding> invalidLayout(String release, String layout, String device) {
        return new Sketch(Releases.family(release), 2, "s0.depth=UNUSED@" + layout + " " + device)
                .validate("s0.depth").violations().stream()
                        .filter(finding -> finding.vuid().endsWith("layout-parameter"))
                        .toList();
    }
}
