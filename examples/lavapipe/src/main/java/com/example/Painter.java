package com.example;

import static com.example.vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_COLOR_BIT;
import static com.example.vk.VkSubpassContents.VK_SUBPASS_CONTENTS_INLINE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import com.example.vk.VkClearAttachment;
import com.example.vk.VkClearRect;
import com.example.vk.VkClearValue;
import com.example.vk.VkCommandBuffer;
import com.example.vk.VkCommandBufferAllocateInfo;
import com.example.vk.VkCommandBufferBeginInfo;
import com.example.vk.VkCommandPool;
import com.example.vk.VkCommandPoolCreateInfo;
import com.example.vk.VkFence;
import com.example.vk.VkFramebuffer;
import com.example.vk.VkFramebufferCreateInfo;
import com.example.vk.VkRenderPass;
import com.example.vk.VkRenderPassBeginInfo;
import com.example.vk.VkSubmitInfo;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Clears a canvas to red in the first subpass, and its right half to blue in the second. */
final class Painter {
    private final Gpu gpu;
    private final Commands vk;
    private final Arena arena;

    Painter(Gpu gpu) {
        this.gpu = gpu;
        vk = gpu.vk;
        arena = gpu.arena;
    }

    /** Renders, and gives the canvas's pixels. */
    byte[] paint() {
        var canvas = new Canvas(gpu);
        var pass = new VkRenderPass(
                gpu.create("vkCreateRenderPass2", "vkDestroyRenderPass", TwoSubpasses.describe(arena)));
        var framebufferInfo = VkFramebufferCreateInfo.allocate(arena)
                .renderPass(pass)
                .pAttachments(arena, canvas.view)
                .width(Canvas.WIDTH)
                .height(Canvas.HEIGHT)
                .layers(1);
        var framebuffer = new VkFramebuffer(gpu.create("vkCreateFramebuffer", "vkDestroyFramebuffer", framebufferInfo));

        long commands = beginCommands();
        beginWithRed(commands, pass, framebuffer);
        vk.run("vkCmdNextSubpass", commands, VK_SUBPASS_CONTENTS_INLINE.value());
        clearRightHalfToBlue(commands);
        vk.run("vkCmdEndRenderPass", commands);
        canvas.copyOut(commands);
        submitAndWait(commands);
        return canvas.pixels();
    }

    private void beginWithRed(long commands, VkRenderPass pass, VkFramebuffer framebuffer) {
        var clearValues = VkClearValue.allocate(arena, 1);
        clearValues.get(0).color().float32(0, 1).float32(3, 1);
        var begin = VkRenderPassBeginInfo.allocate(arena)
                .renderPass(pass)
                .framebuffer(framebuffer)
                .pClearValues(clearValues);
        begin.renderArea().extent().width(Canvas.WIDTH).height(Canvas.HEIGHT);
        vk.run("vkCmdBeginRenderPass", commands, begin, VK_SUBPASS_CONTENTS_INLINE.value());
    }

    private void clearRightHalfToBlue(long commands) {
        var attachment = VkClearAttachment.allocate(arena)
                .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                .colorAttachment(0);
        attachment.clearValue().color().float32(2, 1).float32(3, 1);
        var half = VkClearRect.allocate(arena).layerCount(1);
        half.rect().offset().x(Canvas.WIDTH / 2);
        half.rect().extent().width(Canvas.WIDTH / 2).height(Canvas.HEIGHT);
        vk.run("vkCmdClearAttachments", commands, 1, attachment, 1, half);
    }

    private long beginCommands() {
        var poolInfo = VkCommandPoolCreateInfo.allocate(arena).queueFamilyIndex(Gpu.QUEUE_FAMILY);
        var pool = new VkCommandPool(gpu.create("vkCreateCommandPool", "vkDestroyCommandPool", poolInfo));
        var wanted =
                VkCommandBufferAllocateInfo.allocate(arena).commandPool(pool).commandBufferCount(1);
        long commands = vk.create("vkAllocateCommandBuffers", gpu.device, wanted);
        vk.check("vkBeginCommandBuffer", commands, VkCommandBufferBeginInfo.allocate(arena));
        return commands;
    }

    private void submitAndWait(long commands) {
        vk.check("vkEndCommandBuffer", commands);
        MemorySegment handle = arena.allocate(JAVA_LONG);
        vk.run("vkGetDeviceQueue", gpu.device, Gpu.QUEUE_FAMILY, 0, handle);
        long queue = handle.get(JAVA_LONG, 0);
        var submit = VkSubmitInfo.allocate(arena).pCommandBuffers(arena, new VkCommandBuffer(commands));
        vk.check("vkQueueSubmit", queue, 1, submit, VkFence.NULL.handle());
        vk.check("vkQueueWaitIdle", queue);
    }
}
