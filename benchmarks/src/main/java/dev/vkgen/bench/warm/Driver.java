package dev.vkgen.bench.warm;

import static org.lwjgl.vulkan.VK10.vkCreateDevice;
import static org.lwjgl.vulkan.VK10.vkCreateInstance;
import static org.lwjgl.vulkan.VK10.vkDestroyRenderPass;
import static org.lwjgl.vulkan.VK10.vkEnumeratePhysicalDevices;
import static org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2;
import static org.lwjgl.vulkan.VK12.vkCreateRenderPass2;

import java.nio.LongBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Creates and destroys the deferred pass on the first Vulkan device, with and without the Khronos layer. */
public class Driver {
    @Benchmark
    public int bare(Bare device) {
        return device.createAndDestroy();
    }

    @Benchmark
    public int layered(Layered device) {
        return device.createAndDestroy();
    }

    /** A device with no layer. */
    @State(Scope.Thread)
    public static class Bare extends Opened {
        public Bare() {
            super(false);
        }
    }

    /** A device under the validation layer. */
    @State(Scope.Thread)
    public static class Layered extends Opened {
        public Layered() {
            super(true);
        }
    }

    /** It lives as long as its process, which runs one benchmark. */
    abstract static class Opened {
        private final MemoryStack memory = MemoryStack.create();
        private final VkRenderPassCreateInfo2 pass = LwjglDeferredPass.build(memory);
        private final LongBuffer handle = memory.mallocLong(1);
        private final VkDevice device;

        Opened(boolean layered) {
            PointerBuffer result = memory.mallocPointer(1);
            var instanceInfo = VkInstanceCreateInfo.calloc(memory)
                    .sType$Default()
                    .pApplicationInfo(
                            VkApplicationInfo.calloc(memory).sType$Default().apiVersion(VK_API_VERSION_1_2))
                    .ppEnabledLayerNames(layered ? memory.pointers(memory.UTF8("VK_LAYER_KHRONOS_validation")) : null);
            require(vkCreateInstance(instanceInfo, null, result));
            VkInstance instance = new VkInstance(result.get(0), instanceInfo);
            require(vkEnumeratePhysicalDevices(instance, memory.ints(1), result));
            VkPhysicalDevice physical = new VkPhysicalDevice(result.get(0), instance);

            var queues =
                    VkDeviceQueueCreateInfo.calloc(1, memory).sType$Default().pQueuePriorities(memory.floats(1));
            var deviceInfo = VkDeviceCreateInfo.calloc(memory).sType$Default().pQueueCreateInfos(queues);
            require(vkCreateDevice(physical, deviceInfo, null, result));
            device = new VkDevice(result.get(0), physical, deviceInfo);
            require(createAndDestroy());
        }

        final int createAndDestroy() {
            int result = vkCreateRenderPass2(device, pass, null, handle);
            vkDestroyRenderPass(device, handle.get(0), null);
            return result;
        }

        private static void require(int result) {
            if (result < 0) {
                throw new IllegalStateException(
                        "Vulkan failed with " + result + ". Install mesa-vulkan-drivers and vulkan-validationlayers.");
            }
        }
    }
}
