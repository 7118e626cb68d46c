package dev.vkgen.bench.cold;

import static org.lwjgl.vulkan.VK13.*;

import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** The work of {@link FirstDevice}, through LWJGL. */
public final class LwjglFirstDevice {
    private LwjglFirstDevice() {}

    public static void main(String[] args) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.mallocPointer(1);
            var instanceInfo = VkInstanceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pApplicationInfo(
                            VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK_API_VERSION_1_3));
            require(vkCreateInstance(instanceInfo, null, result) == VK_SUCCESS);
            VkInstance instance = new VkInstance(result.get(0), instanceInfo);
            require(vkEnumeratePhysicalDevices(instance, stack.ints(1), result) >= 0);
            VkPhysicalDevice gpu = new VkPhysicalDevice(result.get(0), instance);
            var queue = VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1));
            var deviceInfo = VkDeviceCreateInfo.calloc(stack).sType$Default().pQueueCreateInfos(queue);
            require(vkCreateDevice(gpu, deviceInfo, null, result) == VK_SUCCESS);
            require(new VkDevice(result.get(0), gpu, deviceInfo).getCapabilities().Vulkan10);
        }
    }

    private static void require(boolean success) {
        if (!success) {
            throw new IllegalStateException("Vulkan failed.");
        }
    }
}
