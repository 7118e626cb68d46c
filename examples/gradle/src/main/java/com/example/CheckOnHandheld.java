package com.example;

import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;

import com.example.vk.Profiles;
import com.example.vk.VkAttachmentReference2;
import com.example.vk.Vulkan;
import java.lang.foreign.Arena;

/** Asks whether a Vulkan 1.1 handheld takes a depth-only layout. */
public final class CheckOnHandheld {
    private CheckOnHandheld() {}

    public static void main(String[] args) {
        try (Arena arena = Arena.ofConfined()) {
            var depth = VkAttachmentReference2.allocate(arena).layout(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL);
            System.out.println(Vulkan.validator(Profiles.VP_STUDIO_HANDHELD).validate(depth));
        }
    }
}
