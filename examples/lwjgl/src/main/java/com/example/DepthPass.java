package com.example;

import static org.lwjgl.vulkan.VK12.*;

import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkAttachmentDescription2;
import org.lwjgl.vulkan.VkAttachmentReference2;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Features;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkSubpassDescription2;

/** Ordinary LWJGL code, which knows nothing of vkgen: a depth-only pass, and the device that it is meant for. */
final class DepthPass {
    private DepthPass() {}

    /** Its depth-only layouts need the feature separateDepthStencilLayouts. */
    static VkRenderPassCreateInfo2 describe(MemoryStack stack) {
        var attachments = VkAttachmentDescription2.calloc(1, stack)
                .sType$Default()
                .format(VK_FORMAT_D32_SFLOAT)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                .finalLayout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
        var depth = VkAttachmentReference2.calloc(stack)
                .sType$Default()
                .attachment(0)
                .layout(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL);
        var subpasses = VkSubpassDescription2.calloc(1, stack)
                .sType$Default()
                .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                .pDepthStencilAttachment(depth);
        return VkRenderPassCreateInfo2.calloc(stack)
                .sType$Default()
                .pAttachments(attachments)
                .pSubpasses(subpasses);
    }

    static VkDeviceCreateInfo device(MemoryStack stack) {
        var queues = VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1));
        var features =
                VkPhysicalDeviceVulkan12Features.calloc(stack).sType$Default().separateDepthStencilLayouts(true);
        return VkDeviceCreateInfo.calloc(stack).sType$Default().pNext(features).pQueueCreateInfos(queues);
    }
}
