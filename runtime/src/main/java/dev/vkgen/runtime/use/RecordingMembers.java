package dev.vkgen.runtime.use;

import static dev.vkgen.runtime.use.Condition.ALWAYS;
import static dev.vkgen.runtime.use.Condition.UNTOLD;

import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.NamedStruct;

/** When the members and parameters that go into a command buffer are used, as the prose around them says. */
final class RecordingMembers {
    private RecordingMembers() {}

    static void describe(String name, MemberConditions members) {
        switch (name) {
            case "VkCommandBufferBeginInfo" ->
                members.usedIf(isSecondary(members), "pInheritanceInfo").needs("the level of the command buffer");
            case "VkCommandBufferInheritanceInfo" ->
                members.usedIf(continuesRenderPass(members), "renderPass")
                        .usedIf(
                                continuesRenderPass(members).and(members.isSet("renderPass")),
                                "subpass",
                                "framebuffer");
            case "VkCommandBufferInheritanceRenderingInfo" -> members.allUsedIf(inheritsRendering(members));
            case "VkAttachmentSampleCountInfoAMD",
                    "VkCustomResolveCreateInfo",
                    "VkRenderingAttachmentLocationInfo",
                    "VkRenderingInputAttachmentIndexInfo" -> members.allUsedIf(inheritsRendering(members));
            // The registry gives this array no length, and only the depths of its viewports count.
            case "VkCommandBufferInheritanceViewportScissorInfoNV" ->
                members.usedIf(members.isSet("viewportScissor2D").and(UNTOLD), "pViewportDepths")
                        .needs("a length that the registry does not give");
            case "VkRenderingAttachmentInfo" -> describeAttachment(members);
            case "VkRenderingAreaInfo" -> members.usedIf(ALWAYS, "pColorAttachmentFormats");
            case "VkRenderPassBeginInfo" -> members.usedIf(ALWAYS, "pClearValues");
            case "VkRectLayer" -> members.usedIf(ALWAYS, "extent");
            case "vkFreeCommandBuffers" -> members.usedIf(ALWAYS, "pCommandBuffers");
            case "vkCmdClearColorImage" -> members.usedIf(ALWAYS, "pColor");
            case "vkCmdBindTransformFeedbackBuffers" -> members.usedIf(ALWAYS, "pSizes");
            case "vkCmdBeginTransformFeedback", "vkCmdEndTransformFeedback" ->
                members.usedIf(ALWAYS, "pCounterBuffers");
            default -> {}
        }
    }

    private static void describeAttachment(MemberConditions attachment) {
        Condition external = attachment.is(
                "resolveMode",
                "VkResolveModeFlagBits",
                "VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID",
                "VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID");
        attachment
                .allUsedIf(attachment.isSet("imageView").or(external), "imageView")
                .usedIf(attachment.isSet("resolveMode"), "resolveImageView");
    }

    private static Condition isSecondary(MemberConditions members) {
        NamedStruct.Member level = new NamedStruct(members.catalog, "VkCommandBufferAllocateInfo").member("level");
        long secondary =
                NamedStruct.constant(members.catalog, "VkCommandBufferLevel", "VK_COMMAND_BUFFER_LEVEL_SECONDARY");
        return (context, struct) -> {
            TrackedObject buffer = context.commandBuffer();
            StoredStruct allocation = buffer == null ? null : buffer.createInfo();
            return allocation == null ? Answer.UNKNOWN : Answer.of(level.in(allocation.address()) == secondary);
        };
    }

    /** It holds outside a begin info too. */
    private static Condition continuesRenderPass(MemberConditions members) {
        return members.within(
                "VkCommandBufferBeginInfo",
                begin -> begin.has(
                        "flags", "VkCommandBufferUsageFlagBits", "VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT"),
                ALWAYS);
    }

    /** It holds outside an inheritance info too. */
    private static Condition inheritsRendering(MemberConditions members) {
        return continuesRenderPass(members)
                .and(members.within(
                        "VkCommandBufferInheritanceInfo",
                        info -> info.isSet("renderPass").not(),
                        ALWAYS));
    }
}
