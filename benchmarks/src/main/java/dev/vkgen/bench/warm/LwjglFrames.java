package dev.vkgen.bench.warm;

import static org.lwjgl.vulkan.VK13.*;

import com.example.vk.Vulkan;
import dev.vkgen.runtime.Handle;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The frame of {@link Frames}, through LWJGL. It makes its buffers for handles once a frame, as a careful user would. */
@State(Scope.Thread)
public class LwjglFrames {
    private final Scene scene = new Scene(Vulkan.load(), List.of(), 1);
    private final VkCommandBuffer commands = commandsOf(scene);
    private final long layout = scene.layout.handle();
    private final long[] pipelines = handles(scene.pipelines);
    private final long[] buffers = handles(scene.buffers);
    private final long[] sets = handles(scene.sets);
    private final MemoryStack stack = MemoryStack.stackGet();

    /** LWJGL's table for a scene's device. It reads only the version and the extensions from the create infos. */
    static VkCommandBuffer commandsOf(Scene scene) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            var info = VkInstanceCreateInfo.calloc(stack)
                    .pApplicationInfo(VkApplicationInfo.calloc(stack).apiVersion(VK_API_VERSION_1_3));
            var instance = new VkInstance(scene.device.instance().handle().handle(), info);
            var gpu = new VkPhysicalDevice(scene.device.physicalDevice().handle(), instance);
            var device = new VkDevice(scene.device.handle().handle(), gpu, VkDeviceCreateInfo.calloc(stack));
            return new VkCommandBuffer(scene.commands.handle(), device);
        }
    }

    private static long[] handles(Handle[] handles) {
        return Stream.of(handles).mapToLong(Handle::handle).toArray();
    }

    @Benchmark
    public int plain() {
        try (MemoryStack frame = stack.push()) {
            begin(frame);
            ByteBuffer constants = frame.calloc(4, Scene.PUSHED_BYTES);
            LongBuffer handle = frame.mallocLong(1);
            LongBuffer offset = frame.longs(0);
            for (int i = 0; i < scene.draws; i++) {
                draw(i, constants, handle, offset);
            }
            vkCmdEndRenderPass(commands);
            return vkEndCommandBuffer(commands);
        }
    }

    private void begin(MemoryStack frame) {
        vkBeginCommandBuffer(commands, VkCommandBufferBeginInfo.calloc(frame).sType$Default());
        int output = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
        for (var image : scene.images) {
            var barrier = VkImageMemoryBarrier.calloc(1, frame)
                    .sType$Default()
                    .dstAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                    .newLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                    .image(image.handle())
                    .subresourceRange(range -> range.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                            .levelCount(1)
                            .layerCount(1));
            vkCmdPipelineBarrier(commands, output, output, 0, null, null, barrier);
        }
        var info = VkRenderPassBeginInfo.calloc(frame)
                .sType$Default()
                .renderPass(scene.pass.handle())
                .framebuffer(scene.framebuffer.handle())
                .renderArea(area -> area.extent().set(Scene.SIZE, Scene.SIZE))
                .pClearValues(VkClearValue.calloc(1, frame));
        vkCmdBeginRenderPass(commands, info, VK_SUBPASS_CONTENTS_INLINE);
    }

    private void draw(int i, ByteBuffer constants, LongBuffer handle, LongBuffer offset) {
        if (i % Scene.DRAWS_FOR_A_PIPELINE == 0) {
            vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipelines[i / Scene.DRAWS_FOR_A_PIPELINE]);
        }
        int object = i % buffers.length;
        constants.putInt(0, i);
        vkCmdBindDescriptorSets(
                commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, handle.put(0, sets[object]), null);
        vkCmdBindVertexBuffers(commands, 0, handle.put(0, buffers[object]), offset);
        vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, constants);
        vkCmdDraw(commands, 3, 1, 0, 0);
    }
}
