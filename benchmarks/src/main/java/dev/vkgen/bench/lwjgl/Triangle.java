package dev.vkgen.bench.lwjgl;

import static dev.vkgen.bench.lwjgl.Gpu.check;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK13.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.LongBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** The drawing code. */
final class Triangle {
    enum Style {
        RENDER_PASS,
        DYNAMIC_RENDERING
    }

    record Target(long image, long view, long framebuffer, int width, int height) {}

    private final VkDevice device;
    private final int format;
    private final long pass;
    private final long pipeline;

    Triangle(VkDevice device, Style style, int format, Scope scope) {
        this.device = device;
        this.format = format;
        try (MemoryStack stack = stackPush()) {
            pass = style == Style.RENDER_PASS ? pass(stack) : VK_NULL_HANDLE;
            scope.add(pass, it -> vkDestroyRenderPass(device, it, null));
            pipeline = scope.add(pipeline(stack, scope), it -> vkDestroyPipeline(device, it, null));
        }
    }

    private long pass(MemoryStack stack) {
        var attachment = VkAttachmentDescription.calloc(1, stack)
                .format(format)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .initialLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .finalLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        var color = VkAttachmentReference.calloc(1, stack).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        var info = VkRenderPassCreateInfo.calloc(stack)
                .sType$Default()
                .pAttachments(attachment)
                .pSubpasses(VkSubpassDescription.calloc(1, stack)
                        .colorAttachmentCount(1)
                        .pColorAttachments(color));
        LongBuffer out = stack.mallocLong(1);
        check(vkCreateRenderPass(device, info, null, out));
        return out.get(0);
    }

    private long pipeline(MemoryStack stack, Scope scope) {
        LongBuffer out = stack.mallocLong(1);
        check(vkCreatePipelineLayout(
                device, VkPipelineLayoutCreateInfo.calloc(stack).sType$Default(), null, out));
        var blend = VkPipelineColorBlendAttachmentState.calloc(1, stack)
                .colorWriteMask(VK_COLOR_COMPONENT_R_BIT | VK_COLOR_COMPONENT_G_BIT | VK_COLOR_COMPONENT_B_BIT);
        var stages = VkPipelineShaderStageCreateInfo.calloc(2, stack);
        stage(stack, stages.get(0), VK_SHADER_STAGE_VERTEX_BIT, "triangle.vert.spv", scope);
        stage(stack, stages.get(1), VK_SHADER_STAGE_FRAGMENT_BIT, "triangle.frag.spv", scope);
        var info = VkGraphicsPipelineCreateInfo.calloc(1, stack)
                .sType$Default()
                .pStages(stages)
                .pVertexInputState(
                        VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default())
                .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
                .pViewportState(VkPipelineViewportStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .viewportCount(1)
                        .scissorCount(1))
                .pRasterizationState(VkPipelineRasterizationStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .lineWidth(1))
                .pMultisampleState(VkPipelineMultisampleStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .rasterizationSamples(VK_SAMPLE_COUNT_1_BIT))
                .pColorBlendState(VkPipelineColorBlendStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pAttachments(blend))
                .pDynamicState(VkPipelineDynamicStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pDynamicStates(stack.ints(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR)))
                .layout(scope.add(out.get(0), it -> vkDestroyPipelineLayout(device, it, null)))
                .renderPass(pass);
        if (pass == VK_NULL_HANDLE) {
            info.pNext(VkPipelineRenderingCreateInfo.calloc(stack)
                    .sType$Default()
                    .pColorAttachmentFormats(stack.ints(format)));
        }
        check(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, info, null, out));
        return out.get(0);
    }

    private void stage(MemoryStack stack, VkPipelineShaderStageCreateInfo target, int stage, String file, Scope scope) {
        try (InputStream in = Triangle.class.getResourceAsStream("/com/example/" + file)) {
            byte[] code = in.readAllBytes();
            var info = VkShaderModuleCreateInfo.calloc(stack)
                    .sType$Default()
                    .pCode(stack.malloc(4, code.length).put(0, code));
            LongBuffer out = stack.mallocLong(1);
            check(vkCreateShaderModule(device, info, null, out));
            target.sType$Default()
                    .stage(stage)
                    .module(scope.add(out.get(0), it -> vkDestroyShaderModule(device, it, null)))
                    .pName(stack.UTF8("main"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Target target(MemoryStack stack, long image, int width, int height, Scope scope) {
        var viewInfo = VkImageViewCreateInfo.calloc(stack)
                .sType$Default()
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(format)
                .subresourceRange(Triangle::wholeImage);
        LongBuffer out = stack.mallocLong(1);
        check(vkCreateImageView(device, viewInfo, null, out));
        long view = scope.add(out.get(0), it -> vkDestroyImageView(device, it, null));
        if (pass == VK_NULL_HANDLE) {
            return new Target(image, view, VK_NULL_HANDLE, width, height);
        }
        var info = VkFramebufferCreateInfo.calloc(stack)
                .sType$Default()
                .renderPass(pass)
                .pAttachments(stack.longs(view))
                .width(width)
                .height(height)
                .layers(1);
        check(vkCreateFramebuffer(device, info, null, out));
        long framebuffer = scope.add(out.get(0), it -> vkDestroyFramebuffer(device, it, null));
        return new Target(image, view, framebuffer, width, height);
    }

    void draw(MemoryStack stack, VkCommandBuffer commands, Target target, int finalLayout) {
        int output = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
        var barrier = VkImageMemoryBarrier.calloc(1, stack)
                .sType$Default()
                .dstAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                .newLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .image(target.image())
                .subresourceRange(Triangle::wholeImage);
        vkCmdPipelineBarrier(commands, output, output, 0, null, null, barrier);

        var area = VkRect2D.calloc(1, stack).extent(size -> size.set(target.width(), target.height()));
        var clear = VkClearValue.calloc(1, stack).color(color -> color.float32(stack.floats(0.1f, 0.1f, 0.2f, 1)));
        if (pass == VK_NULL_HANDLE) {
            var color = VkRenderingAttachmentInfo.calloc(1, stack)
                    .sType$Default()
                    .imageView(target.view())
                    .imageLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                    .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                    .clearValue(clear.get(0));
            var info = VkRenderingInfo.calloc(stack)
                    .sType$Default()
                    .renderArea(area.get(0))
                    .layerCount(1)
                    .pColorAttachments(color);
            vkCmdBeginRendering(commands, info);
        } else {
            var info = VkRenderPassBeginInfo.calloc(stack)
                    .sType$Default()
                    .renderPass(pass)
                    .framebuffer(target.framebuffer())
                    .renderArea(area.get(0))
                    .pClearValues(clear);
            vkCmdBeginRenderPass(commands, info, VK_SUBPASS_CONTENTS_INLINE);
        }
        var viewport = VkViewport.calloc(1, stack).width(target.width()).height(target.height());
        vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
        vkCmdSetViewport(commands, 0, viewport);
        vkCmdSetScissor(commands, 0, area);
        vkCmdDraw(commands, 3, 1, 0, 0);
        if (pass == VK_NULL_HANDLE) {
            vkCmdEndRendering(commands);
        } else {
            vkCmdEndRenderPass(commands);
        }

        barrier.srcAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_TRANSFER_READ_BIT)
                .oldLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .newLayout(finalLayout);
        vkCmdPipelineBarrier(commands, output, VK_PIPELINE_STAGE_TRANSFER_BIT, 0, null, null, barrier);
    }

    private static void wholeImage(VkImageSubresourceRange range) {
        range.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).levelCount(1).layerCount(1);
    }
}
