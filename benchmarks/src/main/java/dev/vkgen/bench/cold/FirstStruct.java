package dev.vkgen.bench.cold;

import static vk.VkImageLayout.VK_IMAGE_LAYOUT_GENERAL;

import java.lang.foreign.Arena;
import vk.VkAttachmentReference2;

/** Allocates, fills and reads one struct. */
public final class FirstStruct {
    private FirstStruct() {}

    public static void main(String[] args) {
        try (Arena arena = Arena.ofConfined()) {
            var reference = VkAttachmentReference2.allocate(arena).attachment(1).layout(VK_IMAGE_LAYOUT_GENERAL);
            if (reference.attachment() != 1) {
                throw new IllegalStateException(reference.toString());
            }
        }
    }
}
