package com.example;

import static com.example.vk.Vk.*;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import com.example.vk.*;
import java.lang.foreign.Arena;

/** A small image to render to, and a buffer that brings its pixels back. */
final class Canvas {
    static final int WIDTH = 4;
    static final int HEIGHT = 2;

    private static final long BYTES = WIDTH * HEIGHT * 4;

    final VkImageView view;

    private final Gpu gpu;
    private final DeviceCommands device;
    private final Arena arena;
    private final VkImage image;
    private final VkBuffer buffer;
    private final VkDeviceMemory bufferMemory;

    Canvas(Gpu gpu) {
        this.gpu = gpu;
        device = gpu.device;
        arena = gpu.arena;

        var imageInfo = VkImageCreateInfo.allocate(arena)
                .imageType(VK_IMAGE_TYPE_2D)
                .format(TwoSubpasses.FORMAT)
                .extent(extent -> extent.width(WIDTH).height(HEIGHT).depth(1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
        image = gpu.untilClosed(device.vkCreateImage(imageInfo), device::vkDestroyImage);
        device.vkBindImageMemory(image, hostMemory(device.vkGetImageMemoryRequirements(image)), 0);

        var viewInfo = VkImageViewCreateInfo.allocate(arena)
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(TwoSubpasses.FORMAT)
                .subresourceRange(range -> range.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                        .levelCount(1)
                        .layerCount(1));
        view = gpu.untilClosed(device.vkCreateImageView(viewInfo), device::vkDestroyImageView);

        var bufferInfo = VkBufferCreateInfo.allocate(arena).size(BYTES).usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
        buffer = gpu.untilClosed(device.vkCreateBuffer(bufferInfo), device::vkDestroyBuffer);
        bufferMemory = hostMemory(device.vkGetBufferMemoryRequirements(buffer));
        device.vkBindBufferMemory(buffer, bufferMemory, 0);
    }

    /** Records a copy of the image to where {@link #pixels} reads it. */
    void copyOut(VkCommandBuffer commands) {
        var region = VkBufferImageCopy.allocate(arena)
                .imageSubresource(
                        layers -> layers.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).layerCount(1))
                .imageExtent(extent -> extent.width(WIDTH).height(HEIGHT).depth(1));
        device.vkCmdCopyImageToBuffer(commands, image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer, region);

        var barrier = VkMemoryBarrier.allocate(arena)
                .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
        device.vkCmdPipelineBarrier(
                commands,
                VK_PIPELINE_STAGE_TRANSFER_BIT,
                VK_PIPELINE_STAGE_HOST_BIT,
                VkDependencyFlags.of(0),
                barrier,
                null,
                null);
    }

    /** Red, green, blue and alpha of each pixel, row by row. */
    byte[] pixels() {
        byte[] pixels = device.vkMapMemory(bufferMemory, 0, BYTES, VkMemoryMapFlags.of(0))
                .toArray(JAVA_BYTE);
        device.vkUnmapMemory(bufferMemory);
        return pixels;
    }

    private VkDeviceMemory hostMemory(VkMemoryRequirements needs) {
        var memory = device.instance().vkGetPhysicalDeviceMemoryProperties(device.physicalDevice());
        var wanted = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT.or(VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
        for (int type = 0; type < memory.memoryTypeCount(); type++) {
            boolean allowed = (needs.memoryTypeBits() & (1 << type)) != 0;
            if (allowed && memory.memoryTypes().get(type).propertyFlags().contains(wanted)) {
                var info = VkMemoryAllocateInfo.allocate(arena)
                        .allocationSize(needs.size())
                        .memoryTypeIndex(type);
                return gpu.untilClosed(device.vkAllocateMemory(info), device::vkFreeMemory);
            }
        }
        throw new IllegalStateException("The device has no memory that the host can read.");
    }
}
