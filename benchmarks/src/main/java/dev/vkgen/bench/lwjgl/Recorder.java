package dev.vkgen.bench.lwjgl;

import static dev.vkgen.bench.lwjgl.Gpu.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import java.nio.LongBuffer;
import java.util.function.Consumer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** One command buffer on the graphics queue. */
final class Recorder {
    final int family;
    final VkQueue queue;
    private final VkCommandBuffer commands;

    Recorder(VkDevice device, Scope scope) {
        try (MemoryStack stack = stackPush()) {
            family = Gpu.graphicsFamily(stack, device.getPhysicalDevice());
            PointerBuffer pointer = stack.mallocPointer(1);
            vkGetDeviceQueue(device, family, 0, pointer);
            queue = new VkQueue(pointer.get(0), device);
            var poolInfo = VkCommandPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT)
                    .queueFamilyIndex(family);
            LongBuffer out = stack.mallocLong(1);
            check(vkCreateCommandPool(device, poolInfo, null, out));
            long pool = scope.add(out.get(0), it -> vkDestroyCommandPool(device, it, null));
            var bufferInfo = VkCommandBufferAllocateInfo.calloc(stack)
                    .sType$Default()
                    .commandPool(pool)
                    .commandBufferCount(1);
            check(vkAllocateCommandBuffers(device, bufferInfo, pointer));
            commands = new VkCommandBuffer(pointer.get(0), device);
        }
    }

    void run(MemoryStack stack, VkSubmitInfo submit, Consumer<VkCommandBuffer> work) {
        check(vkBeginCommandBuffer(
                commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default()));
        work.accept(commands);
        check(vkEndCommandBuffer(commands));
        check(vkQueueSubmit(queue, submit.pCommandBuffers(stack.pointers(commands)), VK_NULL_HANDLE));
        check(vkQueueWaitIdle(queue));
    }
}
