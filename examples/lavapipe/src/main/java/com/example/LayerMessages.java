package com.example;

import static com.example.vk.VkDebugUtilsMessageSeverityFlagBitsEXT.VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT;
import static com.example.vk.VkDebugUtilsMessageSeverityFlagBitsEXT.VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
import static com.example.vk.VkDebugUtilsMessageTypeFlagBitsEXT.VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT;
import static com.example.vk.VkDebugUtilsMessageTypeFlagBitsEXT.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import com.example.vk.VkDebugUtilsMessengerCallbackDataEXT;
import com.example.vk.VkDebugUtilsMessengerCreateInfoEXT;
import com.example.vk.Vulkan;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Collects the warnings and errors of the Khronos validation layer. */
final class LayerMessages {
    private static final FunctionDescriptor CALLBACK =
            FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT, JAVA_LONG, JAVA_LONG);

    private final List<String> messages = new CopyOnWriteArrayList<>();

    List<String> all() {
        return List.copyOf(messages);
    }

    /** Describes a messenger that reports here for as long as the arena lives. */
    VkDebugUtilsMessengerCreateInfoEXT messenger(Arena arena) {
        return VkDebugUtilsMessengerCreateInfoEXT.allocate(arena)
                .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT.or(
                        VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT))
                .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT.or(
                        VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT))
                .pfnUserCallback(callback(arena));
    }

    private MemorySegment callback(Arena arena) {
        try {
            MethodHandle receive = MethodHandles.lookup().bind(this, "receive", CALLBACK.toMethodType());
            return Linker.nativeLinker().upcallStub(receive, CALLBACK, arena);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.toString(), e);
        }
    }

    /** Answers true, which has the layer keep the faulty call from the driver. */
    int receive(int severity, int types, long data, long userData) {
        var message = VkDebugUtilsMessengerCallbackDataEXT.at(data);
        messages.add(message.pMessageIdName() + ": " + message.pMessage());
        return Vulkan.VK_TRUE;
    }
}
