package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import java.lang.foreign.Arena;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** A lavapipe device under the Khronos validation layer. */
final class Gpu implements AutoCloseable {
    /** Lavapipe has one queue family, which can do everything. */
    static final int QUEUE_FAMILY = 0;

    final Arena arena = Arena.ofShared();
    final DeviceCommands device;

    private final Deque<Runnable> cleanUp = new ArrayDeque<>();

    /** Takes checked or unchecked commands, and where the layer's warnings and errors go. */
    Gpu(GlobalCommands vulkan, Consumer<String> layerMessages) {
        var messengerInfo = VkDebugUtilsMessengerCreateInfoEXT.allocate(arena)
                .messageSeverity(
                        VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT, VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
                .messageType(
                        VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT, VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT)
                .pfnUserCallback(PFN_vkDebugUtilsMessengerCallbackEXT.allocate(
                        arena,
                        (severity, types, data) ->
                                layerMessages.accept(data.pMessageIdName() + ": " + data.pMessage())));
        InstanceCommands instance = vulkan.vkCreateInstance(VkInstanceCreateInfo.allocate(arena)
                .pApplicationInfo(VkApplicationInfo.allocate(arena).apiVersion(VK_API_VERSION_1_2))
                .ppEnabledLayerNames(arena, "VK_LAYER_KHRONOS_validation")
                .ppEnabledExtensionNames(arena, VK_EXT_DEBUG_UTILS_EXTENSION_NAME)
                .push(messengerInfo)); // For creating and destroying the instance itself.
        cleanUp.push(instance::close);
        untilClosed(instance.vkCreateDebugUtilsMessengerEXT(messengerInfo), instance::vkDestroyDebugUtilsMessengerEXT);

        VkPhysicalDevice software = instance.vkEnumeratePhysicalDevices().stream()
                .filter(gpu ->
                        instance.vkGetPhysicalDeviceProperties(gpu).deviceType().equals(VK_PHYSICAL_DEVICE_TYPE_CPU))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("There is no software device. Install Mesa's Vulkan drivers."));
        var queue = VkDeviceQueueCreateInfo.allocate(arena)
                .queueFamilyIndex(QUEUE_FAMILY)
                .pQueuePriorities(arena, 1f);
        device = instance.vkCreateDevice(
                software, VkDeviceCreateInfo.allocate(arena).pQueueCreateInfos(queue));
        cleanUp.push(device::close);
    }

    /** Gives an object back, and destroys it at the close, before those that were made earlier. */
    <T> T untilClosed(T object, Consumer<T> destroyer) {
        cleanUp.push(() -> destroyer.accept(object));
        return object;
    }

    @Override
    public void close() {
        cleanUp.forEach(Runnable::run);
        arena.close();
    }
}
