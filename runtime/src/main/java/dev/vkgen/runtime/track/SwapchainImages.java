package dev.vkgen.runtime.track;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import org.jspecify.annotations.Nullable;

/** Writes the image create info that the specification says a swapchain's images are created as if by. */
final class SwapchainImages {
    private static final String[][] SAME = {
        {"format", "imageFormat"},
        {"arrayLayers", "imageArrayLayers"},
        {"usage", "imageUsage"},
        {"sharingMode", "imageSharingMode"},
        {"queueFamilyIndexCount", "queueFamilyIndexCount"},
        {"pQueueFamilyIndices", "pQueueFamilyIndices"}
    };

    /** Each flag of a swapchain, then the flags that it gives the images. */
    private static final String[][] FLAGS = {
        {"VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR", "VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT"},
        {"VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR", "VK_IMAGE_CREATE_PROTECTED_BIT"},
        {"VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR", "VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT"},
        {"VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR", "VK_IMAGE_CREATE_EXTENDED_USAGE_BIT"},
        {
            "VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT",
            "VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT"
        }
    };

    private SwapchainImages() {}

    /** Null if the swapchain's create info is not known, or that of images was not generated. */
    static @Nullable StoredStruct describe(CallTracker tracker, @Nullable StoredStruct swapchainInfo) {
        StructType type = tracker.engine.catalog().struct("VkImageCreateInfo");
        if (swapchainInfo == null || type == null) {
            return null;
        }
        try (Arena arena = Arena.ofConfined()) {
            StructAt swapchain = StructAt.of(swapchainInfo);
            StructAt image =
                    new StructAt(type, arena.allocate(type.size(), Long.BYTES).address());
            write(image, "sType", type.sType());
            // The copy keeps only the chained structs that also extend an image's info, such as the list of formats.
            write(image, "pNext", swapchain.read("pNext"));
            for (String[] members : SAME) {
                write(image, members[0], swapchain.read(members[1]));
            }
            for (String[] flags : FLAGS) {
                if (swapchain.has("flags", flags[0])) {
                    write(image, "flags", image.read("flags") | constant(image, "flags", flags[1]));
                }
            }
            write(image, "imageType", constant(image, "imageType", "VK_IMAGE_TYPE_2D"));
            write(image, "samples", constant(image, "samples", "VK_SAMPLE_COUNT_1_BIT"));
            write(image, "tiling", constant(image, "tiling", "VK_IMAGE_TILING_OPTIMAL"));
            write(image, "mipLevels", 1);
            StructAt size = swapchain.each("imageExtent").getFirst();
            StructAt extent = image.each("extent").getFirst();
            write(extent, "width", size.read("width"));
            write(extent, "height", size.read("height"));
            write(extent, "depth", 1);
            return tracker.engine.copy(type, image.address(), tracker.objects);
        } finally {
            java.lang.ref.Reference.reachabilityFence(swapchainInfo);
        }
    }

    private static long constant(StructAt struct, String member, String name) {
        EnumTable table = struct.type().catalog().enumTable(struct.field(member).typeName());
        return table == null
                ? 0
                : table.byName(name).map(EnumTable.Entry::value).orElse(0L);
    }

    private static void write(StructAt struct, String member, long value) {
        Field field = struct.field(member);
        if (field.pointers() > 0) {
            Memory.ALL.set(ValueLayout.JAVA_LONG_UNALIGNED, struct.address() + field.offset(), value);
        } else {
            Memory.ALL.set(ValueLayout.JAVA_INT_UNALIGNED, struct.address() + field.offset(), (int) value);
        }
    }
}
