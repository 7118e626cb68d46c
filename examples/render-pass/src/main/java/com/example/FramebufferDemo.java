package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.ValidationException;
import java.lang.foreign.Arena;

/** Makes a program's own calls with no driver, and so finds a mistake that lies between two objects. */
final class FramebufferDemo {
    private FramebufferDemo() {}

    /** Gives the pass an image of another format than its attachment has. */
    static void run(Arena arena, VkRenderPassCreateInfo2 passInfo) {
        DeviceCommands device = Vulkan.dryRun(Device.builder().build());
        var framebufferInfo = VkFramebufferCreateInfo.allocate(arena)
                .renderPass(device.vkCreateRenderPass2(passInfo))
                .pAttachments(arena, depthView(device, arena, VK_FORMAT_D32_SFLOAT))
                .width(640)
                .height(480)
                .layers(1);
        try {
            device.vkCreateFramebuffer(framebufferInfo);
            System.out.println("\nThe rules of this release found no fault with the framebuffer.");
        } catch (ValidationException e) {
            System.out.println("\nA framebuffer that does not fit its pass:\n" + e.getMessage());
        }
    }

    private static VkImageView depthView(DeviceCommands device, Arena arena, VkFormat format) {
        VkImage image = device.vkCreateImage(VkImageCreateInfo.allocate(arena)
                .imageType(VK_IMAGE_TYPE_2D)
                .format(format)
                .extent(extent -> extent.width(640).height(480).depth(1))
                .mipLevels(1)
                .arrayLayers(1)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .usage(VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT));
        long size = device.vkGetImageMemoryRequirements(image).size();
        device.vkBindImageMemory(
                image,
                device.vkAllocateMemory(VkMemoryAllocateInfo.allocate(arena).allocationSize(size)),
                0);
        return device.vkCreateImageView(VkImageViewCreateInfo.allocate(arena)
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(format)
                .subresourceRange(range -> range.aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT)
                        .levelCount(1)
                        .layerCount(1)));
    }
}
