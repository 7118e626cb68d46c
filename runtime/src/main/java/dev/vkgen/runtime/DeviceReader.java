package dev.vkgen.runtime;

import java.util.function.IntToLongFunction;

/**
 * Describes a device from the structs that the program already has. They are given by address, so any binding's will
 * do, and each is read at once, so its memory may be freed before {@link #build}. Every part is optional.
 *
 * <p>Structs and extensions that the release does not know are passed over. A null address, a struct of another type,
 * a chained struct whose {@code sType} was left 0, a missing array and a cyclic chain throw {@link IllegalArgumentException}. A wild pointer crashes, as it would in C.
 */
public interface DeviceReader {
    /**
     * Reads the instance extensions and the highest version that the program uses. Without it, the program is taken to
     * use all of the device's version.
     *
     * @param address of a {@code VkInstanceCreateInfo}
     */
    DeviceReader instanceCreateInfo(long address);

    /**
     * Reads the enabled device extensions and features.
     *
     * @param address of a {@code VkDeviceCreateInfo}
     */
    DeviceReader deviceCreateInfo(long address);

    /**
     * Reads the device's version, limits and properties. A chained struct counts only if that version or an enabled
     * extension provides it, since the driver may have left it untouched otherwise.
     *
     * @param address of a {@code VkPhysicalDeviceProperties2} that the driver has filled
     */
    DeviceReader properties(long address);

    /**
     * Sets where format features come from. {@link #build} asks once for each format that the version and the enabled
     * extensions provide, which are those that a program may ask the driver about.
     *
     * @param features from a {@code VkFormat} to its {@code VkFormatFeatureFlags2} with all tilings together
     */
    DeviceReader formats(IntToLongFunction features);

    /**
     * Like {@link #formats}, but keeps the tilings apart, as the rules on images and buffers need. The feature bits
     * above the first 31 stay unknown.
     *
     * @param properties from a {@code VkFormat} to the address of its filled {@code VkFormatProperties}, which is read
     *     before the next is asked for
     */
    default DeviceReader formatProperties(IntToLongFunction properties) {
        throw new UnsupportedOperationException();
    }

    /**
     * Like {@link #formatProperties}, with every feature bit if a {@code VkFormatProperties3} is chained and the device
     * has Vulkan 1.3 or its extension.
     *
     * @param properties from a {@code VkFormat} to the address of its filled {@code VkFormatProperties2}
     */
    default DeviceReader formatProperties2(IntToLongFunction properties) {
        throw new UnsupportedOperationException();
    }

    /**
     * Reads the memory types and heaps.
     *
     * @param address of a {@code VkPhysicalDeviceMemoryProperties} that the driver has filled
     */
    default DeviceReader memoryProperties(long address) {
        throw new UnsupportedOperationException();
    }

    /**
     * Reads the queue families.
     *
     * @param address of an array of all the {@code VkQueueFamilyProperties} that the driver has filled
     */
    default DeviceReader queueFamilies(long address, int count) {
        throw new UnsupportedOperationException();
    }

    /** The description. Its version is the lower of the program's and the device's. */
    Device build();
}
