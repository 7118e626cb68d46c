package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.vulkan.VK12.*;

import com.example.vk.Vulkan;
import dev.vkgen.runtime.Device;
import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan11Properties;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan12Properties;

/** A software device made with LWJGL, and its description, read from the structs that made it. */
final class Lavapipe implements AutoCloseable {
    final VkDevice device;
    final Device description;

    private final VkInstance instance;

    Lavapipe(MemoryStack stack) {
        PointerBuffer handle = stack.mallocPointer(1);
        var application = VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK_API_VERSION_1_2);
        var instanceInfo = VkInstanceCreateInfo.calloc(stack).sType$Default().pApplicationInfo(application);
        assertEquals(VK_SUCCESS, vkCreateInstance(instanceInfo, null, handle));
        instance = new VkInstance(handle.get(0), instanceInfo);

        VkPhysicalDevice gpu = softwareDevice(stack);
        var deviceInfo = DepthPass.device(stack);
        assertEquals(VK_SUCCESS, vkCreateDevice(gpu, deviceInfo, null, handle));
        device = new VkDevice(handle.get(0), gpu, deviceInfo);

        var properties = VkPhysicalDeviceProperties2.calloc(stack)
                .sType$Default()
                .pNext(VkPhysicalDeviceVulkan11Properties.calloc(stack).sType$Default())
                .pNext(VkPhysicalDeviceVulkan12Properties.calloc(stack).sType$Default());
        vkGetPhysicalDeviceProperties2(gpu, properties);
        var support = VkFormatProperties.calloc(stack);

        description = Vulkan.deviceReader()
                .instanceCreateInfo(instanceInfo.address())
                .deviceCreateInfo(deviceInfo.address())
                .properties(properties.address())
                .formats(format -> {
                    vkGetPhysicalDeviceFormatProperties(gpu, format, support);
                    return support.optimalTilingFeatures() | support.linearTilingFeatures();
                })
                .build();
    }

    @Override
    public void close() {
        vkDestroyDevice(device, null);
        vkDestroyInstance(instance, null);
    }

    private VkPhysicalDevice softwareDevice(MemoryStack stack) {
        IntBuffer count = stack.mallocInt(1);
        assertEquals(VK_SUCCESS, vkEnumeratePhysicalDevices(instance, count, null));
        PointerBuffer handles = stack.mallocPointer(count.get(0));
        assertEquals(VK_SUCCESS, vkEnumeratePhysicalDevices(instance, count, handles));
        var properties = VkPhysicalDeviceProperties.calloc(stack);
        while (handles.hasRemaining()) {
            var gpu = new VkPhysicalDevice(handles.get(), instance);
            vkGetPhysicalDeviceProperties(gpu, properties);
            if (properties.deviceType() == VK_PHYSICAL_DEVICE_TYPE_CPU) {
                return gpu;
            }
        }
        throw new IllegalStateException("There is no software device. Install Mesa's Vulkan drivers.");
    }
}
