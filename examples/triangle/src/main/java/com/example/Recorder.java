package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import java.lang.foreign.SegmentAllocator;
import java.util.function.Consumer;

/** One command buffer on the graphics queue. Each submission is waited for, which keeps the example short. */
final class Recorder {
    final int family;
    final VkQueue queue;
    private final DeviceCommands device;
    private final VkCommandBuffer commands;

    Recorder(DeviceCommands device, Scope scope) {
        this.device = device;

        family = Gpu.graphicsFamily(device.instance(), device.physicalDevice());
        queue = device.vkGetDeviceQueue(family, 0);
        var poolInfo = VkCommandPoolCreateInfo.allocate(scope)
                .flags(VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT)
                .queueFamilyIndex(family);
        VkCommandPool pool = scope.add(device.vkCreateCommandPool(poolInfo), device::vkDestroyCommandPool);
        var bufferInfo =
                VkCommandBufferAllocateInfo.allocate(scope).commandPool(pool).commandBufferCount(1);
        commands = device.vkAllocateCommandBuffers(bufferInfo).getFirst();
    }

    /** Records some work, and runs it with the semaphores that the submit info has. */
    void run(SegmentAllocator frame, VkSubmitInfo submit, Consumer<VkCommandBuffer> work) {
        device.vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.allocate(frame));
        work.accept(commands);
        device.vkEndCommandBuffer(commands);
        device.vkQueueSubmit(queue, submit.pCommandBuffers(frame, commands), VkFence.NULL);
        device.vkQueueWaitIdle(queue);
    }
}
