package dev.vkgen.bench.warm;

import static com.example.vk.Vk.*;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import com.example.vk.*;
import dev.vkgen.runtime.Scratch;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Records a frame through generated commands. {@link LwjglFrames} records the same. */
public class Frames {
    @Benchmark
    public void plain(Plain frame) {
        frame.record();
    }

    @Benchmark
    public void checked(Checked frame) {
        frame.record();
    }

    @Benchmark
    public void layered(Layered frame) {
        frame.record();
    }

    @Benchmark
    public void tenfold(Tenfold frame) {
        frame.record();
    }

    @Benchmark
    public void plainTenfold(PlainTenfold frame) {
        frame.record();
    }

    /** Straight to the driver. */
    @State(Scope.Thread)
    public static class Plain extends Frame {
        public Plain() {
            super(new Scene(Vulkan.load(), List.of(), 1));
        }
    }

    /** Behind vkgen's checks. */
    @State(Scope.Thread)
    public static class Checked extends Frame {
        public Checked() {
            super(new Scene(Vulkan.load().checked(), List.of(), 1));
        }
    }

    /** Behind the Khronos layer. */
    @State(Scope.Thread)
    public static class Layered extends Frame {
        public Layered() {
            super(new Scene(Vulkan.load(), List.of("VK_LAYER_KHRONOS_validation"), 1));
        }
    }

    /** Behind vkgen's checks, with ten times the draws and objects. */
    @State(Scope.Thread)
    public static class Tenfold extends Frame {
        public Tenfold() {
            super(new Scene(Vulkan.load().checked(), List.of(), 10));
        }
    }

    /** The same straight to the driver, which shows what the driver's own work grows by. */
    @State(Scope.Thread)
    public static class PlainTenfold extends Frame {
        public PlainTenfold() {
            super(new Scene(Vulkan.load(), List.of(), 10));
        }
    }

    abstract static class Frame {
        private final Scene scene;
        private final Scratch scratch;

        Frame(Scene scene) {
            this.scene = scene;
            scratch = new Scratch(scene.arena, 64 * 1024);
        }

        final void record() {
            try (Scratch frame = scratch.push()) {
                begin(frame);
                MemorySegment constants = frame.allocate(Scene.PUSHED_BYTES, 4);
                for (int i = 0; i < scene.draws; i++) {
                    draw(i, constants);
                }
                scene.device.vkCmdEndRenderPass(scene.commands);
                scene.device.vkEndCommandBuffer(scene.commands);
            }
        }

        private void begin(Scratch frame) {
            scene.device.vkBeginCommandBuffer(scene.commands, VkCommandBufferBeginInfo.allocate(frame));
            var output = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
            for (VkImage image : scene.images) {
                var barrier = VkImageMemoryBarrier.allocate(frame)
                        .dstAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                        .newLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                        .image(image)
                        .subresourceRange(range -> range.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                                .levelCount(1)
                                .layerCount(1));
                scene.device.vkCmdPipelineBarrier(
                        scene.commands, output, output, VkDependencyFlags.of(0), null, null, barrier);
            }
            var info = VkRenderPassBeginInfo.allocate(frame)
                    .renderPass(scene.pass)
                    .framebuffer(scene.framebuffer)
                    .renderArea(area -> area.extent().width(Scene.SIZE).height(Scene.SIZE))
                    .pClearValues(VkClearValue.allocate(frame));
            scene.device.vkCmdBeginRenderPass(scene.commands, info, VK_SUBPASS_CONTENTS_INLINE);
        }

        private void draw(int i, MemorySegment constants) {
            DeviceCommands device = scene.device;
            VkCommandBuffer commands = scene.commands;
            if (i % Scene.DRAWS_FOR_A_PIPELINE == 0) {
                device.vkCmdBindPipeline(
                        commands, VK_PIPELINE_BIND_POINT_GRAPHICS, scene.pipelines[i / Scene.DRAWS_FOR_A_PIPELINE]);
            }
            int object = i % scene.buffers.length;
            constants.set(JAVA_INT, 0, i);
            device.vkCmdBindDescriptorSets(
                    commands, VK_PIPELINE_BIND_POINT_GRAPHICS, scene.layout, 0, scene.sets[object]);
            device.vkCmdBindVertexBuffers(commands, 0, scene.buffers[object], 0);
            device.vkCmdPushConstants(commands, scene.layout, VK_SHADER_STAGE_VERTEX_BIT, 0, constants);
            device.vkCmdDraw(commands, 3, 1, 0, 0);
        }
    }
}
