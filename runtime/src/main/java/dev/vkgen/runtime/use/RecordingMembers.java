package dev.vkgen.runtime.use;

import static dev.vkgen.runtime.use.Condition.ALWAYS;
import static dev.vkgen.runtime.use.Condition.UNTOLD;

import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.NamedStruct;
import dev.vkgen.runtime.rendering.StoredPass;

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
            case "VkClearValue" ->
                members.usedIf(clearsDepth(members), "depthStencil").needs("the attachment that it clears");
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
                .usedIf(attachment.isSet("resolveMode"), "resolveImageView", "resolveImageLayout");
    }

    /** The arm of a clear value that is active follows from the attachment. Only a depth has a rule. */
    private static Condition clearsDepth(MemberConditions value) {
        Condition ofDepthAttachment = (context, struct) -> {
            Frame attachment = context.frame().parent();
            return Answer.of(attachment != null && attachment.member().equals("pDepthAttachment"));
        };
        Condition inPass = value.within("VkRenderPassBeginInfo", RecordingMembers::passClearsDepth, UNTOLD);
        Condition inRendering = value.within(
                "VkRenderingAttachmentInfo",
                attachment -> attachment
                        .is("loadOp", "VkAttachmentLoadOp", "VK_ATTACHMENT_LOAD_OP_CLEAR")
                        .and(ofDepthAttachment),
                inPass);
        return value.within(
                "VkClearAttachment",
                clear -> clear.has("aspectMask", "VkImageAspectFlagBits", "VK_IMAGE_ASPECT_DEPTH_BIT"),
                inRendering);
    }

    /** The frame is at an element of {@code pClearValues}. */
    private static Condition passClearsDepth(MemberConditions begin) {
        NamedStruct.Member renderPass = new NamedStruct(begin.catalog, begin.owner.name()).member("renderPass");
        ObjectType type = ObjectType.of(begin.catalog, "VkRenderPass");
        return (context, struct) -> {
            TrackedObject object = context.objects().find(type, renderPass.in(struct));
            StoredStruct info = object == null ? null : object.createInfo();
            StoredPass pass = info == null ? null : StoredPass.of(info);
            if (pass == null || context.frame().index() < 0) {
                return Answer.UNKNOWN;
            }
            Attachment attachment = pass.description(context.frame().index());
            return Answer.of(attachment != null
                    && attachment.info != null
                    && attachment.info.hasDepth()
                    && attachment.roles() != 0
                    && attachment.loadOp == pass.pass.names.loadOpClear);
        };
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
