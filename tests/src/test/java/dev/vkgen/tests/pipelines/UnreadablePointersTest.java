package dev.vkgen.tests.pipelines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Puts an unreadable address in every pointer that the registry leaves to explicit rules, in an input of zeros. */
class UnreadablePointersTest {
    /** Vulkan reads these where every other member is zero. {@code ignored.txt} has the cases in which it does not. */
    private static final Set<String> READ_BESIDE_ZEROS = Set.of(
            "VkDescriptorSetLayoutBinding.pImmutableSamplers",
            "VkFramebufferCreateInfo.pAttachments",
            "VkGraphicsPipelineCreateInfo.pMultisampleState",
            "VkGraphicsPipelineCreateInfo.pRasterizationState",
            "VkGraphicsPipelineCreateInfo.pStages",
            "VkPipelineMultisampleStateCreateInfo.pSampleMask",
            "VkPipelineViewportShadingRateImageStateCreateInfoNV.pShadingRatePalettes",
            "VkRenderPassBeginInfo.pClearValues",
            "VkRenderingAreaInfo.pColorAttachmentFormats",
            "VkRenderingAttachmentLocationInfo.pColorAttachmentLocations",
            "VkShaderCreateInfoEXT.pSetLayouts",
            "VkWriteDescriptorSet.pImageInfo",
            "vkCmdBeginTransformFeedbackEXT.pCounterBuffers",
            "vkCmdBindTransformFeedbackBuffersEXT.pSizes",
            "vkCmdClearColorImage.pColor",
            "vkCmdEndTransformFeedbackEXT.pCounterBuffers",
            "vkFreeCommandBuffers.pCommandBuffers",
            "vkFreeDescriptorSets.pDescriptorSets");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noneIsFollowedUnlessVulkanReadsIt(boolean latest) {
        Bindings bindings = latest ? Releases.latest() : Releases.whole(Releases.OLDEST);
        Validator validator = bindings.validator(Device.builder().build());
        Set<String> followed = new TreeSet<>();
        int tried = 0;
        for (Struct owner : bindings.selection().structsAndCommands()) {
            for (Member member : owner.members()) {
                if (member.noAutoValidity()
                        && member.pointers() > 0
                        && !member.name().equals("pNext")) {
                    tried++;
                    if (isFollowed(bindings, validator.tracker(), owner, member)) {
                        followed.add(owner.name() + "." + member.name());
                    }
                }
            }
        }

        assertThat(tried).isGreaterThan(40);
        assertThat(followed).contains("VkFramebufferCreateInfo.pAttachments").isSubsetOf(READ_BESIDE_ZEROS);
    }

    @Test
    void noArmIsFollowedInAUnionAlone() {
        Bindings bindings = Releases.latest();
        Tracker tracker = bindings.validator(Device.builder().build()).tracker();

        assertThat(bindings.selection().structs().stream()
                        .filter(Struct::union)
                        .flatMap(union -> union.members().stream()
                                .filter(arm -> arm.pointers() > 0)
                                .map(arm -> union.name() + "." + arm.name() + " "
                                        + isFollowed(bindings, tracker, union, arm))))
                .contains("VkDescriptorDataEXT.pCombinedImageSampler false")
                .noneMatch(arm -> arm.endsWith("true"));
    }

    @Test
    void whatAnUpdateTemplateLaysOutIsNamedAsNotVisited() {
        Report report = Releases.latest()
                .validate(Device.builder().build(), "VkPushDescriptorSetWithTemplateInfo", "{pData: 8}");

        assertThat(report.notVisited()).containsExactly("pData");
        assertThat(report.undecided()).extracting(OpenRule::vuid).contains("VUID-VkDescriptorBufferInfo-range-00341");
    }

    private static boolean isFollowed(Bindings bindings, Tracker tracker, Struct owner, Member member) {
        Map<String, Object> value = new HashMap<>(Map.of(member.name(), StructWriter.UNREADABLE));
        member.countMember()
                .flatMap(owner::member)
                .filter(Member::isValue)
                .ifPresent(count -> value.put(count.name(), 1));
        try (Arena arena = Arena.ofConfined()) {
            StructWriter writer = StructWriter.completing(bindings.registry(), arena);
            if (owner.isCommand()) {
                Command command = bindings.registry().command(owner.name()).orElseThrow();
                tracker.check(writer.call(tracker, command, value));
            } else {
                tracker.validate(bindings.view(owner.name(), writer.write(owner.name(), value)));
            }
            return false;
        } catch (IndexOutOfBoundsException e) {
            return true;
        }
    }
}
