package dev.vkgen.tests.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.plan.Planner;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The grammar on the reference releases. */
class RealSentenceTest {
    @Test
    void atLeast3000ExplicitRulesOfStructsHaveACheck() {
        Selection all = Selection.of(Shared.registry(Releases.NEWEST), List.of("all"));
        Planner planner = new Planner(all);

        long checked = all.structs().parallelStream()
                .flatMap(struct -> planner.plan(struct).stream())
                .map(Planner.Plan::coverage)
                .filter(coverage ->
                        !coverage.rule().implicit() && coverage.status().checked())
                .count();

        assertThat(checked).isGreaterThanOrEqualTo(3000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.4.321", Releases.NEWEST})
    void everydayRulesHaveACheckInEarlierWordingsToo(String release) {
        Selection selection = Selection.of(
                Shared.registry(release),
                List.of(
                        "VkGraphicsPipelineCreateInfo",
                        "VkImageViewCreateInfo",
                        "VkDeviceCreateInfo",
                        "VkCopyBufferInfo2",
                        "VkCopyImageInfo2"));
        Planner planner = new Planner(selection);

        assertThat(selection.structs().stream()
                        .flatMap(struct -> planner.plan(struct).stream())
                        .map(Planner.Plan::coverage)
                        .filter(coverage -> coverage.status().checked())
                        .map(coverage -> coverage.rule().suffix()))
                .contains("06055", "04441", "01586", "02802", "00117", "07966");
    }

    @Test
    void aPipelineWithNoRenderingInfoHasNoColorAttachmentToBlend() {
        String pipeline = "{pRasterizationState: {lineWidth: 1}, pColorBlendState: {pAttachments: [{}]}}";

        assertThat(Releases.whole(Releases.NEWEST)
                        .validate(
                                Device.builder().enable("dynamicRendering").build(),
                                "VkGraphicsPipelineCreateInfo",
                                pipeline)
                        .violations())
                .extracting(Finding::vuid)
                .contains("VUID-VkGraphicsPipelineCreateInfo-renderPass-06055");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.189", Releases.NEWEST})
    void aChainedBarrierSilencesEveryRuleOnTheMasksOfItsDependency(String release) {
        Bindings family = Releases.family(release);
        Device device = Device.builder()
                .enable("VK_KHR_synchronization2", "synchronization2")
                .build();
        String masks = "dstSubpass: 1, srcStageMask: 'VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT', dstStageMask: 1073741824,"
                + " srcAccessMask: 1073741824, dstAccessMask: 1073741824";

        assertThat(family.validate(device, "VkSubpassDependency2", "{" + masks + "}")
                        .violations())
                .extracting(Finding::path)
                .contains("srcStageMask", "dstStageMask", "srcAccessMask", "dstAccessMask");
        assertThat(family.validate(
                                device,
                                "VkSubpassDependency2",
                                "{" + masks + ", pNext: {$type: 'VkMemoryBarrier2KHR'}}")
                        .violations())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1.3.290, VkBufferCreateInfo, usage, VkBufferUsageFlags2CreateInfoKHR",
        "1.3.290, VkGraphicsPipelineCreateInfo, flags, VkPipelineCreateFlags2CreateInfoKHR",
        "1.4.359, VkSwapchainCreateInfoKHR, imageUsage, VkImageUsageFlags2CreateInfoKHR",
        "1.4.359, VkPhysicalDeviceExternalBufferInfo, usage, VkBufferUsageFlags2CreateInfo",
        "1.4.359, VkPhysicalDeviceExternalBufferInfo, flags, ",
        "1.4.359, VkSubpassDependency2, dependencyFlags, ",
    })
    void aMaskIsReplacedByItsSuccessorHoweverTheReleaseMarksIt(
            String release, String struct, String member, String replacement) {
        Registry registry = Shared.registry(release);

        assertThat(registry.struct(struct)
                        .orElseThrow()
                        .member(member)
                        .orElseThrow()
                        .replacedBy())
                .isEqualTo(replacement);
    }
}
