package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import java.lang.foreign.Arena;

/** Clears a canvas to red in the first subpass, and its right half to blue in the second. */
final class Painter {
    private final Gpu gpu;
    private final DeviceCommands device;
    private final Arena arena;

    Painter(Gpu gpu) {
        this.gpu = gpu;
        device = gpu.device;
        arena = gpu.arena;
    }

    /** Renders, and gives the canvas's pixels. */
    byte[] paint() {
        var canvas = new Canvas(gpu);
        VkRenderPass pass =
                gpu.untilClosed(device.vkCreateRenderPass2(TwoSubpasses.describe(arena)), device::vkDestroyRenderPass);
        var framebufferInfo = VkFramebufferCreateInfo.allocate(arena)
                .renderPass(pass)
                .pAttachments(arena, canvas.view)
                .width(Canvas.WIDTH)
                .height(Canvas.HEIGHT)
                .layers(1);
        VkFramebuffer framebuffer =
                gpu.untilClosed(device.vkCreateFramebuffer(framebufferInfo), device::vkDestroyFramebuffer);

        VkCommandBuffer commands = beginCommands();
        beginWithRed(commands, pass, framebuffer);
        device.vkCmdNextSubpass(commands, VK_SUBPASS_CONTENTS_INLINE);
        clearRightHalfToBlue(commands);
        device.vkCmdEndRenderPass(commands);
        canvas.copyOut(commands);
        device.vkEndCommandBuffer(commands);

        VkQueue queue = device.vkGetDeviceQueue(Gpu.QUEUE_FAMILY, 0);
        device.vkQueueSubmit(queue, VkSubmitInfo.allocate(arena).pCommandBuffers(arena, commands), VkFence.NULL);
        device.vkQueueWaitIdle(queue);
        return canvas.pixels();
    }

    private void beginWithRed(VkCommandBuffer commands, VkRenderPass pass, VkFramebuffer framebuffer) {
        var begin = VkRenderPassBeginInfo.allocate(arena)
                .renderPass(pass)
                .framebuffer(framebuffer)
                .renderArea(area -> area.extent().width(Canvas.WIDTH).height(Canvas.HEIGHT))
                .pClearValues(VkClearValue.allocate(arena).color(color -> color.float32(1, 0, 0, 1)));
        device.vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);
    }

    private void clearRightHalfToBlue(VkCommandBuffer commands) {
        var attachment = VkClearAttachment.allocate(arena)
                .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                .clearValue(value -> value.color().float32(0, 0, 1, 1));
        var half = VkClearRect.allocate(arena).layerCount(1);
        half.rect().offset().x(Canvas.WIDTH / 2);
        half.rect().extent().width(Canvas.WIDTH / 2).height(Canvas.HEIGHT);
        device.vkCmdClearAttachments(commands, attachment, half);
    }

    private VkCommandBuffer beginCommands() {
        var poolInfo = VkCommandPoolCreateInfo.allocate(arena).queueFamilyIndex(Gpu.QUEUE_FAMILY);
        VkCommandPool pool = gpu.untilClosed(device.vkCreateCommandPool(poolInfo), device::vkDestroyCommandPool);
        var wanted =
                VkCommandBufferAllocateInfo.allocate(arena).commandPool(pool).commandBufferCount(1);
        VkCommandBuffer commands = device.vkAllocateCommandBuffers(wanted).getFirst();
        device.vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.allocate(arena));
        return commands;
    }
}
