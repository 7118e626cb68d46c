package com.example;

import static org.lwjgl.vulkan.VK12.*;

import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Ordinary LWJGL code, which knows nothing of vkgen: it clears a depth image through the {@link DepthPass}. */
final class DepthFrame {
    private static final int SIZE = 16;

    private final VkDevice device;
    private final MemoryStack stack;
    private final LongBuffer handle;

    DepthFrame(VkDevice device, MemoryStack stack) {
        this.device = device;
        this.stack = stack;
        handle = stack.mallocLong(1);
    }

    void clear(int imageFormat) {
        long pass = made(vkCreateRenderPass2(device, DepthPass.describe(stack), null, handle));
        long image = createImage(imageFormat);
        long memory = bindMemory(image);
        long view = createView(image, imageFormat);
        long framebuffer = createFramebuffer(pass, view);
        long pool = made(vkCreateCommandPool(
                device, VkCommandPoolCreateInfo.calloc(stack).sType$Default(), null, handle));

        submit(record(pool, pass, framebuffer));

        vkDestroyCommandPool(device, pool, null);
        vkDestroyFramebuffer(device, framebuffer, null);
        vkDestroyImageView(device, view, null);
        vkDestroyImage(device, image, null);
        vkFreeMemory(device, memory, null);
        vkDestroyRenderPass(device, pass, null);
    }

    private long createImage(int format) {
        var info = VkImageCreateInfo.calloc(stack)
                .sType$Default()
                .imageType(VK_IMAGE_TYPE_2D)
                .format(format)
                .extent(extent -> extent.set(SIZE, SIZE, 1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .usage(VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
        return made(vkCreateImage(device, info, null, handle));
    }

    private long bindMemory(long image) {
        var needs = VkMemoryRequirements.calloc(stack);
        vkGetImageMemoryRequirements(device, image, needs);
        var info = VkMemoryAllocateInfo.calloc(stack)
                .sType$Default()
                .allocationSize(needs.size())
                .memoryTypeIndex(Integer.numberOfTrailingZeros(needs.memoryTypeBits()));
        long memory = made(vkAllocateMemory(device, info, null, handle));
        check(vkBindImageMemory(device, image, memory, 0));
        return memory;
    }

    private long createView(long image, int format) {
        var info = VkImageViewCreateInfo.calloc(stack)
                .sType$Default()
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(format)
                .subresourceRange(range -> range.set(VK_IMAGE_ASPECT_DEPTH_BIT, 0, 1, 0, 1));
        return made(vkCreateImageView(device, info, null, handle));
    }

    private long createFramebuffer(long pass, long view) {
        var info = VkFramebufferCreateInfo.calloc(stack)
                .sType$Default()
                .renderPass(pass)
                .pAttachments(stack.longs(view))
                .width(SIZE)
                .height(SIZE)
                .layers(1);
        return made(vkCreateFramebuffer(device, info, null, handle));
    }

    private VkCommandBuffer record(long pool, long pass, long framebuffer) {
        PointerBuffer pointer = stack.mallocPointer(1);
        var wanted = VkCommandBufferAllocateInfo.calloc(stack)
                .sType$Default()
                .commandPool(pool)
                .commandBufferCount(1);
        check(vkAllocateCommandBuffers(device, wanted, pointer));
        var commands = new VkCommandBuffer(pointer.get(0), device);
        check(vkBeginCommandBuffer(
                commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default()));
        var begin = VkRenderPassBeginInfo.calloc(stack)
                .sType$Default()
                .renderPass(pass)
                .framebuffer(framebuffer)
                .renderArea(area -> area.extent().set(SIZE, SIZE))
                .pClearValues(VkClearValue.calloc(1, stack));
        vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);
        vkCmdEndRenderPass(commands);
        check(vkEndCommandBuffer(commands));
        return commands;
    }

    private void submit(VkCommandBuffer commands) {
        PointerBuffer pointer = stack.mallocPointer(1);
        vkGetDeviceQueue(device, 0, 0, pointer);
        var queue = new VkQueue(pointer.get(0), device);
        check(vkQueueSubmit(
                queue,
                VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands)),
                VK_NULL_HANDLE));
        check(vkQueueWaitIdle(queue));
    }

    private long made(int result) {
        check(result);
        return handle.get(0);
    }

    private static void check(int result) {
        if (result != VK_SUCCESS) {
            throw new IllegalStateException("A Vulkan command failed with " + result);
        }
    }
}
