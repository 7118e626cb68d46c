package com.example;

import static com.example.Triangle.NO_FLAGS;
import static com.example.vk.Vk.*;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import com.example.vk.*;

/** Draws the triangle to an image, and reads it back. */
public final class Offscreen {
    private Offscreen() {}

    /** The pixels of a square picture, row by row, as ARGB. */
    public static int[] draw(DeviceCommands device, Triangle.Style style, int size) {
        try (Scope scope = new Scope()) {
            var imageInfo = VkImageCreateInfo.allocate(scope)
                    .imageType(VK_IMAGE_TYPE_2D)
                    .format(VK_FORMAT_B8G8R8A8_UNORM)
                    .extent(extent -> extent.width(size).height(size).depth(1))
                    .mipLevels(1)
                    .arrayLayers(1)
                    .samples(VK_SAMPLE_COUNT_1_BIT)
                    .usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
            VkImage image = scope.add(device.vkCreateImage(imageInfo), device::vkDestroyImage);
            var imageNeeds = device.vkGetImageMemoryRequirements(image);
            device.vkBindImageMemory(image, memory(device, imageNeeds, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, scope), 0);

            var bufferInfo =
                    VkBufferCreateInfo.allocate(scope).size(4L * size * size).usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
            VkBuffer buffer = scope.add(device.vkCreateBuffer(bufferInfo), device::vkDestroyBuffer);
            var readable = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT.or(VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
            var pixels = memory(device, device.vkGetBufferMemoryRequirements(buffer), readable, scope);
            device.vkBindBufferMemory(buffer, pixels, 0);

            Triangle triangle = new Triangle(device, style, imageInfo.format(), scope);
            Triangle.Target target = triangle.target(image, size, size, scope);
            new Recorder(device, scope).run(scope, VkSubmitInfo.allocate(scope), commands -> {
                triangle.draw(scope, commands, target, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
                var region = VkBufferImageCopy.allocate(scope).imageExtent(imageInfo.extent());
                region.imageSubresource().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).layerCount(1);
                device.vkCmdCopyImageToBuffer(commands, image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer, region);
                var toHost = VkMemoryBarrier.allocate(scope)
                        .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                        .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
                var copy = VK_PIPELINE_STAGE_TRANSFER_BIT;
                device.vkCmdPipelineBarrier(commands, copy, VK_PIPELINE_STAGE_HOST_BIT, NO_FLAGS, toHost, null, null);
            });
            return device.vkMapMemory(pixels, 0, bufferInfo.size(), VkMemoryMapFlags.of(0))
                    .toArray(JAVA_INT);
        }
    }

    private static VkDeviceMemory memory(
            DeviceCommands device, VkMemoryRequirements needs, VkMemoryPropertyFlags wanted, Scope scope) {
        var memories = device.instance().vkGetPhysicalDeviceMemoryProperties(device.physicalDevice());
        for (int i = 0; i < memories.memoryTypeCount(); i++) {
            if ((needs.memoryTypeBits() & (1 << i)) != 0
                    && memories.memoryTypes().get(i).propertyFlags().contains(wanted)) {
                var info = VkMemoryAllocateInfo.allocate(scope)
                        .allocationSize(needs.size())
                        .memoryTypeIndex(i);
                return scope.add(device.vkAllocateMemory(info), device::vkFreeMemory);
            }
        }
        throw new IllegalStateException("The device has no memory that is " + wanted);
    }
}
