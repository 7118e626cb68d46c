/** Instances and devices on Mesa's software driver. */
final class Software {
    static InstanceCommands instance(GlobalCommands vulkan, Arena arena, int version) {
        return vulkan.vkCreateInstance(VkInstanceCreateInfo.allocate(arena)
                .pApplicationInfo(VkApplicationInfo.allocate(arena).apiVersion(version))
                .ppEnabledExtensionNames(arena, "VK_EXT_debug_utils"));
    }

    static VkPhysicalDevice gpu(InstanceCommands instance) {
        return instance.vkEnumeratePhysicalDevices().stream()
                .filter(gpu -> instance.vkGetPhysicalDeviceProperties(gpu).deviceType() == VK_PHYSICAL_DEVICE_TYPE_CPU)
                .findFirst()
                .orElseThrow();
    }

    static VkDeviceCreateInfo deviceInfo(Arena arena) {
        var queues = VkDeviceQueueCreateInfo.allocate(arena, 1);
        queues.get(0).pQueuePriorities(arena, 1f);
        return VkDeviceCreateInfo.allocate(arena).pQueueCreateInfos(queues);
    }

    static DeviceCommands device(InstanceCommands instance, Arena arena) {
        return instance.vkCreateDevice(gpu(instance), deviceInfo(arena));
    }
}
