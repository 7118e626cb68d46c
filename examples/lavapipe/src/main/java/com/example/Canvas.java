package com.example;

import static com.example.vk.VkAccessFlagBits.VK_ACCESS_HOST_READ_BIT;
import static com.example.vk.VkAccessFlagBits.VK_ACCESS_TRANSFER_WRITE_BIT;
import static com.example.vk.VkBufferUsageFlagBits.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static com.example.vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_COLOR_BIT;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static com.example.vk.VkImageType.VK_IMAGE_TYPE_2D;
import static com.example.vk.VkImageUsageFlagBits.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static com.example.vk.VkImageUsageFlagBits.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static com.example.vk.VkImageViewType.VK_IMAGE_VIEW_TYPE_2D;
import static com.example.vk.VkMemoryPropertyFlagBits.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
import static com.example.vk.VkMemoryPropertyFlagBits.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
import static com.example.vk.VkPipelineStageFlagBits.VK_PIPELINE_STAGE_HOST_BIT;
import static com.example.vk.VkPipelineStageFlagBits.VK_PIPELINE_STAGE_TRANSFER_BIT;
import static com.example.vk.VkSampleCountFlagBits.VK_SAMPLE_COUNT_1_BIT;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import com.example.vk.VkBufferCreateInfo;
import com.example.vk.VkBufferImageCopy;
import com.example.vk.VkImage;
import com.example.vk.VkImageCreateInfo;
import com.example.vk.VkImageView;
import com.example.vk.VkImageViewCreateInfo;
import com.example.vk.VkMemoryAllocateInfo;
import com.example.vk.VkMemoryBarrier;
import com.example.vk.VkMemoryRequirements;
import com.example.vk.VkPhysicalDeviceMemoryProperties;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** A small image to render to, and a buffer that brings its pixels back. */
final class Canvas {
    static final int WIDTH = 4;
    static final int HEIGHT = 2;

    private static final long BYTES = WIDTH * HEIGHT * 4;

    final VkImageView view;

    private final Gpu gpu;
    private final Arena arena;
    private final VkImage image;
    private final long buffer;
    private final long bufferMemory;

    Canvas(Gpu gpu) {
        this.gpu = gpu;
        arena = gpu.arena;

        var imageInfo = VkImageCreateInfo.allocate(arena)
                .imageType(VK_IMAGE_TYPE_2D)
                .format(TwoSubpasses.FORMAT)
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT.or(VK_IMAGE_USAGE_TRANSFER_SRC_BIT));
        imageInfo.extent().width(WIDTH).height(HEIGHT).depth(1);
        image = new VkImage(gpu.create("vkCreateImage", "vkDestroyImage", imageInfo));
        bindMemory("vkGetImageMemoryRequirements", "vkBindImageMemory", image.handle());

        var viewInfo = VkImageViewCreateInfo.allocate(arena)
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(TwoSubpasses.FORMAT);
        viewInfo.subresourceRange()
                .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                .levelCount(1)
                .layerCount(1);
        view = new VkImageView(gpu.create("vkCreateImageView", "vkDestroyImageView", viewInfo));

        var bufferInfo = VkBufferCreateInfo.allocate(arena).size(BYTES).usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
        buffer = gpu.create("vkCreateBuffer", "vkDestroyBuffer", bufferInfo);
        bufferMemory = bindMemory("vkGetBufferMemoryRequirements", "vkBindBufferMemory", buffer);
    }

    /** Records a copy of the image to where {@link #pixels} reads it. */
    void copyOut(long commands) {
        var region = VkBufferImageCopy.allocate(arena);
        region.imageSubresource().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).layerCount(1);
        region.imageExtent().width(WIDTH).height(HEIGHT).depth(1);
        int layout = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL.value();
        gpu.vk.run("vkCmdCopyImageToBuffer", commands, image.handle(), layout, buffer, 1, region);

        var barrier = VkMemoryBarrier.allocate(arena)
                .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
        int from = VK_PIPELINE_STAGE_TRANSFER_BIT.value();
        int to = VK_PIPELINE_STAGE_HOST_BIT.value();
        gpu.vk.run("vkCmdPipelineBarrier", commands, from, to, 0, 1, barrier, 0, NULL, 0, NULL);
    }

    /** Red, green, blue and alpha of each pixel, row by row. */
    byte[] pixels() {
        MemorySegment pointer = arena.allocate(ADDRESS);
        gpu.vk.check("vkMapMemory", gpu.device, bufferMemory, 0L, BYTES, 0, pointer);
        byte[] pixels = pointer.get(ADDRESS, 0).reinterpret(BYTES).toArray(JAVA_BYTE);
        gpu.vk.run("vkUnmapMemory", gpu.device, bufferMemory);
        return pixels;
    }

    private long bindMemory(String query, String bind, long resource) {
        var needs = VkMemoryRequirements.allocate(arena);
        gpu.vk.run(query, gpu.device, resource, needs);
        var info = VkMemoryAllocateInfo.allocate(arena)
                .allocationSize(needs.size())
                .memoryTypeIndex(hostMemoryType(needs));
        long memory = gpu.create("vkAllocateMemory", "vkFreeMemory", info);
        gpu.vk.check(bind, gpu.device, resource, memory, 0L);
        return memory;
    }

    private int hostMemoryType(VkMemoryRequirements needs) {
        var memory = VkPhysicalDeviceMemoryProperties.allocate(arena);
        gpu.vk.run("vkGetPhysicalDeviceMemoryProperties", gpu.physicalDevice, memory);
        var wanted = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT.or(VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
        for (int type = 0; type < memory.memoryTypeCount(); type++) {
            boolean allowed = (needs.memoryTypeBits() & (1 << type)) != 0;
            if (allowed && memory.memoryTypes().get(type).propertyFlags().contains(wanted)) {
                return type;
            }
        }
        throw new IllegalStateException("The device has no memory that the host can read.");
    }
}
