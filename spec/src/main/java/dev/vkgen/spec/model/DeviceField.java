package dev.vkgen.spec.model;

import org.jspecify.annotations.Nullable;

/**
 * A feature or limit of a device, and where a device reports it.
 *
 * @param name the member's name; a part of an extent or array as in {@code maxExtent.width} or {@code maxSize[0]}
 * @param struct {@code VkPhysicalDeviceFeatures}, {@code VkPhysicalDeviceLimits}, {@code VkPhysicalDeviceProperties},
 *     or a struct that extends {@code VkPhysicalDeviceFeatures2} or {@code VkPhysicalDeviceProperties2}
 * @param sType the structure type of that struct, if it has one
 * @param offset in bytes from the start of that struct
 */
public record DeviceField(
        String name, String struct, @Nullable EnumConstant sType, int offset, Scalar scalar) {}
