package com.example;

import static com.example.vk.VkPhysicalDeviceType.VK_PHYSICAL_DEVICE_TYPE_CPU;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import com.example.vk.VkApplicationInfo;
import com.example.vk.VkDeviceCreateInfo;
import com.example.vk.VkDeviceQueueCreateInfo;
import com.example.vk.VkFormatProperties;
import com.example.vk.VkInstanceCreateInfo;
import com.example.vk.VkPhysicalDeviceProperties;
import com.example.vk.VkPhysicalDeviceProperties2;
import com.example.vk.Vulkan;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Validator;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayDeque;
import java.util.Deque;

/** An instance with the validation layer, a lavapipe device, and a validator for that device. */
final class Gpu implements AutoCloseable {
    /** Lavapipe has one queue family, which can do everything. */
    static final int QUEUE_FAMILY = 0;

    final Arena arena = Arena.ofShared();
    final Commands vk;
    final long physicalDevice;
    final long device;
    final Validator validator;

    private final Deque<Runnable> cleanUp = new ArrayDeque<>();

    Gpu(LayerMessages messages) {
        var instanceInfo = VkInstanceCreateInfo.allocate(arena)
                .pApplicationInfo(VkApplicationInfo.allocate(arena).apiVersion(Vulkan.VK_API_VERSION_1_2))
                .ppEnabledLayerNames(arena, "VK_LAYER_KHRONOS_validation")
                .ppEnabledExtensionNames(arena, "VK_EXT_debug_utils")
                .push(messages.messenger(arena)); // For creating and destroying the instance itself.
        long instance = new Commands(0).create("vkCreateInstance", instanceInfo, NULL);
        vk = new Commands(instance);
        cleanUp.push(() -> vk.run("vkDestroyInstance", instance, NULL));
        long messenger = vk.create("vkCreateDebugUtilsMessengerEXT", instance, messages.messenger(arena), NULL);
        cleanUp.push(() -> vk.run("vkDestroyDebugUtilsMessengerEXT", instance, messenger, NULL));

        physicalDevice = softwareDevice(instance);
        var queues = VkDeviceQueueCreateInfo.allocate(arena, 1);
        queues.get(0).queueFamilyIndex(QUEUE_FAMILY).pQueuePriorities(arena, 1f);
        var deviceInfo = VkDeviceCreateInfo.allocate(arena).pQueueCreateInfos(queues);
        device = vk.create("vkCreateDevice", physicalDevice, deviceInfo, NULL);
        cleanUp.push(() -> vk.run("vkDestroyDevice", device, NULL));

        var properties = VkPhysicalDeviceProperties2.allocate(arena);
        vk.run("vkGetPhysicalDeviceProperties2", physicalDevice, properties);
        Device description = Vulkan.deviceReader()
                .instanceCreateInfo(instanceInfo.nativeAddress())
                .deviceCreateInfo(deviceInfo.nativeAddress())
                .properties(properties.nativeAddress())
                .formats(this::formatFeatures)
                .build();
        validator = Vulkan.validator(description);
    }

    /** Checks a create-info and makes an object of it, which lasts until the close. */
    long create(String command, String destroyer, Struct info) {
        validator.validate(info).throwIfInvalid();
        long handle = vk.create(command, device, info, NULL);
        cleanUp.push(() -> vk.run(destroyer, device, handle, NULL));
        return handle;
    }

    @Override
    public void close() {
        cleanUp.forEach(Runnable::run);
        arena.close();
    }

    private long softwareDevice(long instance) {
        MemorySegment count = arena.allocate(JAVA_INT);
        vk.check("vkEnumeratePhysicalDevices", instance, count, NULL);
        MemorySegment handles = arena.allocate(JAVA_LONG, count.get(JAVA_INT, 0));
        vk.check("vkEnumeratePhysicalDevices", instance, count, handles);
        var properties = VkPhysicalDeviceProperties.allocate(arena);
        for (long handle : handles.toArray(JAVA_LONG)) {
            vk.run("vkGetPhysicalDeviceProperties", handle, properties);
            if (properties.deviceType().equals(VK_PHYSICAL_DEVICE_TYPE_CPU)) {
                return handle;
            }
        }
        throw new IllegalStateException("There is no software device. Install Mesa's Vulkan drivers.");
    }

    private long formatFeatures(int format) {
        var properties = VkFormatProperties.allocate(arena);
        vk.run("vkGetPhysicalDeviceFormatProperties", physicalDevice, format, properties);
        return properties
                .optimalTilingFeatures()
                .or(properties.linearTilingFeatures())
                .bits();
    }
}
