package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Opens the first device that has all that the program needs. */
public final class Gpu {
    private Gpu() {}

    /**
     * Makes an instance and a Vulkan 1.3 device with dynamic rendering.
     *
     * @param forWindow what the window system needs; none for a device that does not present
     * @param log takes the warnings and errors of the layers
     */
    public static DeviceCommands open(
            GlobalCommands vulkan, List<String> layers, List<String> forWindow, Consumer<String> log, Scope scope) {
        var extensions = Stream.concat(Stream.of(VK_EXT_DEBUG_UTILS_EXTENSION_NAME), forWindow.stream());
        var instanceInfo = VkInstanceCreateInfo.allocate(scope)
                .pApplicationInfo(scope, application -> application.apiVersion(VK_API_VERSION_1_3))
                .ppEnabledLayerNames(scope, layers.toArray(String[]::new))
                .ppEnabledExtensionNames(scope, extensions.toArray(String[]::new));
        InstanceCommands instance = scope.add(vulkan.vkCreateInstance(instanceInfo), InstanceCommands::close);

        var messengerInfo = VkDebugUtilsMessengerCreateInfoEXT.allocate(scope)
                .messageSeverity(
                        VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT, VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
                .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT);
        var messenger = instance.vkCreateDebugUtilsMessengerEXT(
                messengerInfo, (severity, type, data) -> log.accept(String.valueOf(data.pMessage())));
        scope.add(messenger, instance::vkDestroyDebugUtilsMessengerEXT);

        List<String> wanted = forWindow.isEmpty() ? List.of() : List.of(VK_KHR_SWAPCHAIN_EXTENSION_NAME);
        VkPhysicalDevice gpu = choose(instance, wanted);
        int family = graphicsFamily(instance, gpu);
        var deviceInfo = VkDeviceCreateInfo.allocate(scope)
                .push(VkPhysicalDeviceVulkan13Features.allocate(scope).dynamicRendering(true))
                .pQueueCreateInfos(scope, it -> it.queueFamilyIndex(family).pQueuePriorities(scope, 1))
                .ppEnabledExtensionNames(scope, wanted.toArray(String[]::new));
        return scope.add(instance.vkCreateDevice(gpu, deviceInfo), DeviceCommands::close);
    }

    private static VkPhysicalDevice choose(InstanceCommands instance, List<String> extensions) {
        for (VkPhysicalDevice gpu : instance.vkEnumeratePhysicalDevices()) {
            var names = instance.vkEnumerateDeviceExtensionProperties(gpu, null).stream()
                    .map(VkExtensionProperties::extensionName);
            int version = instance.vkGetPhysicalDeviceProperties(gpu).apiVersion();
            if (version >= VK_API_VERSION_1_3 && names.toList().containsAll(extensions)) {
                return gpu;
            }
        }
        throw new IllegalStateException("No device has Vulkan 1.3 and " + extensions);
    }

    static int graphicsFamily(InstanceCommands instance, VkPhysicalDevice gpu) {
        var families = instance.vkGetPhysicalDeviceQueueFamilyProperties(gpu);
        for (int i = 0; i < families.size(); i++) {
            if (families.get(i).queueFlags().contains(VK_QUEUE_GRAPHICS_BIT)) {
                return i;
            }
        }
        throw new IllegalStateException("The device cannot draw.");
    }
}
