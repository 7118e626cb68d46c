package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import java.lang.foreign.Arena;

/** A render pass whose two subpasses write to one attachment in turn, and leave it ready to be copied. */
final class TwoSubpasses {
    static final VkFormat FORMAT = VK_FORMAT_R8G8B8A8_UNORM;

    private TwoSubpasses() {}

    static VkRenderPassCreateInfo2 describe(Arena arena) {
        var attachments = VkAttachmentDescription2.allocate(arena, 1);
        attachments
                .get(0)
                .format(FORMAT)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .storeOp(VK_ATTACHMENT_STORE_OP_STORE)
                .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                .finalLayout(VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);

        var colours = VkAttachmentReference2.allocate(arena, 1);
        colours.get(0).attachment(0).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        var subpasses = VkSubpassDescription2.allocate(arena, 2);
        for (VkSubpassDescription2 subpass : subpasses) {
            subpass.pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS).pColorAttachments(colours);
        }

        var dependencies = VkSubpassDependency2.allocate(arena, 2);
        afterDrawing(dependencies.get(0), 0)
                .dstSubpass(1)
                .dstStageMask(VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT)
                .dstAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT);
        afterDrawing(dependencies.get(1), 1)
                .dstSubpass(VK_SUBPASS_EXTERNAL)
                .dstStageMask(VK_PIPELINE_STAGE_TRANSFER_BIT)
                .dstAccessMask(VK_ACCESS_TRANSFER_READ_BIT);

        return VkRenderPassCreateInfo2.allocate(arena)
                .pAttachments(attachments)
                .pSubpasses(subpasses)
                .pDependencies(dependencies);
    }

    private static VkSubpassDependency2 afterDrawing(VkSubpassDependency2 dependency, int subpass) {
        return dependency
                .srcSubpass(subpass)
                .srcStageMask(VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT)
                .srcAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT);
    }
}
