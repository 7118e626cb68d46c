package dev.vkgen.bench.cold;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import java.lang.foreign.Arena;

/** Makes an instance and a device. {@link LwjglFirstDevice} does the same. */
public final class FirstDevice {
    private FirstDevice() {}

    public static void main(String[] args) {
        try (Arena arena = Arena.ofConfined()) {
            InstanceCommands instance = Vulkan.load()
                    .vkCreateInstance(VkInstanceCreateInfo.allocate(arena)
                            .pApplicationInfo(VkApplicationInfo.allocate(arena).apiVersion(VK_API_VERSION_1_3)));
            var queue = VkDeviceQueueCreateInfo.allocate(arena).pQueuePriorities(arena, 1);
            instance.vkCreateDevice(
                    instance.vkEnumeratePhysicalDevices().getFirst(),
                    VkDeviceCreateInfo.allocate(arena).pQueueCreateInfos(queue));
        }
    }
}
