package dev.vkgen.bench.lwjgl;

import static dev.vkgen.bench.lwjgl.Gpu.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Draws the triangle to an image, and reads it back. */
final class Offscreen {
    private Offscreen() {}

    static int[] draw(VkDevice device, Triangle.Style style, int size) {
        try (MemoryStack stack = stackPush();
                Scope scope = new Scope()) {
            var imageInfo = VkImageCreateInfo.calloc(stack)
                    .sType$Default()
                    .imageType(VK_IMAGE_TYPE_2D)
                    .format(VK_FORMAT_B8G8R8A8_UNORM)
                    .extent(extent -> extent.set(size, size, 1))
                    .mipLevels(1)
                    .arrayLayers(1)
                    .samples(VK_SAMPLE_COUNT_1_BIT)
                    .usage(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
            LongBuffer out = stack.mallocLong(1);
            check(vkCreateImage(device, imageInfo, null, out));
            long image = scope.add(out.get(0), it -> vkDestroyImage(device, it, null));
            var needs = VkMemoryRequirements.malloc(stack);
            vkGetImageMemoryRequirements(device, image, needs);
            check(vkBindImageMemory(
                    device, image, memory(stack, device, needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, scope), 0));

            var bufferInfo = VkBufferCreateInfo.calloc(stack)
                    .sType$Default()
                    .size(4L * size * size)
                    .usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
            check(vkCreateBuffer(device, bufferInfo, null, out));
            long buffer = scope.add(out.get(0), it -> vkDestroyBuffer(device, it, null));
            int readable = VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
            vkGetBufferMemoryRequirements(device, buffer, needs);
            long pixels = memory(stack, device, needs, readable, scope);
            check(vkBindBufferMemory(device, buffer, pixels, 0));

            Triangle triangle = new Triangle(device, style, imageInfo.format(), scope);
            Triangle.Target target = triangle.target(stack, image, size, size, scope);
            new Recorder(device, scope).run(stack, VkSubmitInfo.calloc(stack).sType$Default(), commands -> {
                triangle.draw(stack, commands, target, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL);
                var region = VkBufferImageCopy.calloc(1, stack).imageExtent(imageInfo.extent());
                region.imageSubresource().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).layerCount(1);
                vkCmdCopyImageToBuffer(commands, image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, buffer, region);
                var toHost = VkMemoryBarrier.calloc(1, stack)
                        .sType$Default()
                        .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
                        .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
                vkCmdPipelineBarrier(
                        commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, toHost, null, null);
            });
            PointerBuffer mapped = stack.mallocPointer(1);
            check(vkMapMemory(device, pixels, 0, bufferInfo.size(), 0, mapped));
            int[] copy = new int[size * size];
            mapped.getIntBuffer(0, copy.length).get(copy);
            return copy;
        }
    }

    private static long memory(
            MemoryStack stack, VkDevice device, VkMemoryRequirements needs, int wanted, Scope scope) {
        var memories = VkPhysicalDeviceMemoryProperties.malloc(stack);
        vkGetPhysicalDeviceMemoryProperties(device.getPhysicalDevice(), memories);
        for (int i = 0; i < memories.memoryTypeCount(); i++) {
            if ((needs.memoryTypeBits() & (1 << i)) != 0
                    && (memories.memoryTypes(i).propertyFlags() & wanted) == wanted) {
                var info = VkMemoryAllocateInfo.calloc(stack)
                        .sType$Default()
                        .allocationSize(needs.size())
                        .memoryTypeIndex(i);
                LongBuffer out = stack.mallocLong(1);
                check(vkAllocateMemory(device, info, null, out));
                return scope.add(out.get(0), it -> vkFreeMemory(device, it, null));
            }
        }
        throw new IllegalStateException("The device has no memory that is " + wanted);
    }
}
