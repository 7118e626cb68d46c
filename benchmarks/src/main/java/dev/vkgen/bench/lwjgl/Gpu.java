package dev.vkgen.bench.lwjgl;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugUtils.*;
import static org.lwjgl.vulkan.KHRSwapchain.VK_KHR_SWAPCHAIN_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK13.*;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Opens the first device that has all that the program needs. */
final class Gpu {
    private Gpu() {}

    static VkDevice open(List<String> layers, List<String> forWindow, Consumer<String> log, Scope scope) {
        try (MemoryStack stack = stackPush()) {
            var extensions = Stream.concat(Stream.of(VK_EXT_DEBUG_UTILS_EXTENSION_NAME), forWindow.stream());
            var instanceInfo = VkInstanceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pApplicationInfo(
                            VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK_API_VERSION_1_3))
                    .ppEnabledLayerNames(strings(stack, layers))
                    .ppEnabledExtensionNames(strings(stack, extensions.toList()));
            PointerBuffer pointer = stack.mallocPointer(1);
            check(vkCreateInstance(instanceInfo, null, pointer));
            var instance = scope.add(new VkInstance(pointer.get(0), instanceInfo), it -> vkDestroyInstance(it, null));

            var callback = VkDebugUtilsMessengerCallbackEXT.create((severity, type, data, user) -> {
                log.accept(VkDebugUtilsMessengerCallbackDataEXT.create(data).pMessageString());
                return VK_FALSE;
            });
            var messengerInfo = VkDebugUtilsMessengerCreateInfoEXT.calloc(stack)
                    .sType$Default()
                    .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT
                            | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
                    .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT)
                    .pfnUserCallback(scope.add(callback, VkDebugUtilsMessengerCallbackEXT::free));
            LongBuffer out = stack.mallocLong(1);
            check(vkCreateDebugUtilsMessengerEXT(instance, messengerInfo, null, out));
            scope.add(out.get(0), it -> vkDestroyDebugUtilsMessengerEXT(instance, it, null));

            List<String> wanted = forWindow.isEmpty() ? List.of() : List.of(VK_KHR_SWAPCHAIN_EXTENSION_NAME);
            VkPhysicalDevice gpu = choose(stack, instance, wanted);
            var deviceInfo = VkDeviceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pNext(VkPhysicalDeviceVulkan13Features.calloc(stack)
                            .sType$Default()
                            .dynamicRendering(true))
                    .pQueueCreateInfos(VkDeviceQueueCreateInfo.calloc(1, stack)
                            .sType$Default()
                            .queueFamilyIndex(graphicsFamily(stack, gpu))
                            .pQueuePriorities(stack.floats(1)))
                    .ppEnabledExtensionNames(strings(stack, wanted));
            check(vkCreateDevice(gpu, deviceInfo, null, pointer));
            return scope.add(new VkDevice(pointer.get(0), gpu, deviceInfo), it -> vkDestroyDevice(it, null));
        }
    }

    private static VkPhysicalDevice choose(MemoryStack stack, VkInstance instance, List<String> extensions) {
        IntBuffer count = stack.mallocInt(1);
        check(vkEnumeratePhysicalDevices(instance, count, null));
        PointerBuffer handles = stack.mallocPointer(count.get(0));
        check(vkEnumeratePhysicalDevices(instance, count, handles));
        var properties = VkPhysicalDeviceProperties.malloc(stack);
        while (handles.hasRemaining()) {
            VkPhysicalDevice gpu = new VkPhysicalDevice(handles.get(), instance);
            check(vkEnumerateDeviceExtensionProperties(gpu, (String) null, count, null));
            // A driver's list can be too long for the stack.
            var found = VkExtensionProperties.create(count.get(0));
            check(vkEnumerateDeviceExtensionProperties(gpu, (String) null, count, found));
            var names = found.stream().map(VkExtensionProperties::extensionNameString);
            vkGetPhysicalDeviceProperties(gpu, properties);
            if (properties.apiVersion() >= VK_API_VERSION_1_3 && names.toList().containsAll(extensions)) {
                return gpu;
            }
        }
        throw new IllegalStateException("No device has Vulkan 1.3 and " + extensions);
    }

    static int graphicsFamily(MemoryStack stack, VkPhysicalDevice gpu) {
        IntBuffer count = stack.mallocInt(1);
        vkGetPhysicalDeviceQueueFamilyProperties(gpu, count, null);
        var families = VkQueueFamilyProperties.malloc(count.get(0), stack);
        vkGetPhysicalDeviceQueueFamilyProperties(gpu, count, families);
        for (int i = 0; i < families.limit(); i++) {
            if ((families.get(i).queueFlags() & VK_QUEUE_GRAPHICS_BIT) != 0) {
                return i;
            }
        }
        throw new IllegalStateException("The device cannot draw.");
    }

    static void check(int result) {
        if (result < 0) {
            throw new IllegalStateException("Vulkan failed with " + result);
        }
    }

    private static PointerBuffer strings(MemoryStack stack, List<String> strings) {
        PointerBuffer pointers = stack.mallocPointer(strings.size());
        strings.forEach(string -> pointers.put(stack.UTF8(string)));
        return pointers.flip();
    }
}
