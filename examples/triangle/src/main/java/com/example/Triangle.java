package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.SegmentAllocator;

/** The drawing code. It runs the same on a driver, behind checks, and in a dry run. */
public final class Triangle {
    /** The two ways in which Vulkan draws to an attachment. */
    public enum Style {
        RENDER_PASS,
        DYNAMIC_RENDERING
    }

    /** An image to draw to. Dynamic rendering has no framebuffer. */
    record Target(VkImage image, VkImageView view, VkFramebuffer framebuffer, int width, int height) {}

    static final VkDependencyFlags NO_FLAGS = VkDependencyFlags.of(0);

    private final DeviceCommands device;
    private final VkFormat format;
    private final VkRenderPass pass;
    private final VkPipeline pipeline;

    Triangle(DeviceCommands device, Style style, VkFormat format, Scope scope) {
        this.device = device;
        this.format = format;
        pass = style == Style.RENDER_PASS ? pass(scope) : VkRenderPass.NULL;
        scope.add(pass, device::vkDestroyRenderPass);
        pipeline = scope.add(pipeline(scope), device::vkDestroyPipeline);
    }

    private VkRenderPass pass(Scope scope) {
        var attachment = VkAttachmentDescription.allocate(scope)
                .format(format)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .initialLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .finalLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        var color = VkAttachmentReference.allocate(scope).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        return device.vkCreateRenderPass(VkRenderPassCreateInfo.allocate(scope)
                .pAttachments(attachment)
                .pSubpasses(scope, subpass -> subpass.pColorAttachments(color)));
    }

    private VkPipeline pipeline(Scope scope) {
        VkPipelineLayout layout = device.vkCreatePipelineLayout(VkPipelineLayoutCreateInfo.allocate(scope));
        var rgb = VK_COLOR_COMPONENT_R_BIT.or(VK_COLOR_COMPONENT_G_BIT).or(VK_COLOR_COMPONENT_B_BIT);
        var vertex = stage(VK_SHADER_STAGE_VERTEX_BIT, "triangle.vert.spv", scope);
        var fragment = stage(VK_SHADER_STAGE_FRAGMENT_BIT, "triangle.frag.spv", scope);
        var info = VkGraphicsPipelineCreateInfo.allocate(scope)
                .pStages(scope, vertex, fragment)
                .pVertexInputState(VkPipelineVertexInputStateCreateInfo.allocate(scope))
                .pInputAssemblyState(scope, it -> it.topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
                .pViewportState(scope, it -> it.viewportCount(1).scissorCount(1))
                .pRasterizationState(scope, it -> it.lineWidth(1))
                .pMultisampleState(scope, it -> it.rasterizationSamples(VK_SAMPLE_COUNT_1_BIT))
                .pColorBlendState(scope, it -> it.pAttachments(scope, blend -> blend.colorWriteMask(rgb)))
                .pDynamicState(
                        scope, it -> it.pDynamicStates(scope, VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR))
                .layout(scope.add(layout, device::vkDestroyPipelineLayout))
                .renderPass(pass);
        if (pass.isNull()) {
            info.push(VkPipelineRenderingCreateInfo.allocate(scope).pColorAttachmentFormats(scope, format));
        }
        return device.vkCreateGraphicsPipelines(VkPipelineCache.NULL, info).getFirst();
    }

    private VkPipelineShaderStageCreateInfo stage(VkShaderStageFlagBits stage, String file, Scope scope) {
        try (InputStream code = Triangle.class.getResourceAsStream(file)) {
            var info = VkShaderModuleCreateInfo.allocate(scope).pCodeBytes(scope, code.readAllBytes());
            return VkPipelineShaderStageCreateInfo.allocate(scope)
                    .stage(stage)
                    .module(scope.add(device.vkCreateShaderModule(info), device::vkDestroyShaderModule))
                    .pName(scope, "main");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Target target(VkImage image, int width, int height, Scope scope) {
        var viewInfo = VkImageViewCreateInfo.allocate(scope)
                .image(image)
                .viewType(VK_IMAGE_VIEW_TYPE_2D)
                .format(format)
                .subresourceRange(Triangle::wholeImage);
        VkImageView view = scope.add(device.vkCreateImageView(viewInfo), device::vkDestroyImageView);
        if (pass.isNull()) {
            return new Target(image, view, VkFramebuffer.NULL, width, height);
        }
        var info = VkFramebufferCreateInfo.allocate(scope)
                .renderPass(pass)
                .pAttachments(scope, view)
                .width(width)
                .height(height)
                .layers(1);
        VkFramebuffer framebuffer = scope.add(device.vkCreateFramebuffer(info), device::vkDestroyFramebuffer);
        return new Target(image, view, framebuffer, width, height);
    }

    /** Clears the target, draws, and leaves the image in a layout in which it can be copied or presented. */
    void draw(SegmentAllocator frame, VkCommandBuffer commands, Target target, VkImageLayout finalLayout) {
        var output = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
        var barrier = VkImageMemoryBarrier.allocate(frame)
                .dstAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                .newLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .image(target.image())
                .subresourceRange(Triangle::wholeImage);
        device.vkCmdPipelineBarrier(commands, output, output, NO_FLAGS, null, null, barrier);

        var area = VkRect2D.allocate(frame).extent(it -> it.width(target.width).height(target.height));
        var clear = VkClearValue.allocate(frame).color(color -> color.float32(0.1f, 0.1f, 0.2f, 1));
        if (pass.isNull()) {
            var color = VkRenderingAttachmentInfo.allocate(frame)
                    .imageView(target.view())
                    .imageLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                    .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                    .clearValue(clear);
            var info = VkRenderingInfo.allocate(frame)
                    .renderArea(area)
                    .layerCount(1)
                    .pColorAttachments(color);
            device.vkCmdBeginRendering(commands, info);
        } else {
            var info = VkRenderPassBeginInfo.allocate(frame)
                    .renderPass(pass)
                    .framebuffer(target.framebuffer())
                    .renderArea(area)
                    .pClearValues(clear);
            device.vkCmdBeginRenderPass(commands, info, VK_SUBPASS_CONTENTS_INLINE);
        }
        var viewport = VkViewport.allocate(frame).width(target.width()).height(target.height());
        device.vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
        device.vkCmdSetViewport(commands, 0, viewport);
        device.vkCmdSetScissor(commands, 0, area);
        device.vkCmdDraw(commands, 3, 1, 0, 0);
        if (pass.isNull()) {
            device.vkCmdEndRendering(commands);
        } else {
            device.vkCmdEndRenderPass(commands);
        }

        barrier.srcAccessMask(VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT)
                .dstAccessMask(VK_ACCESS_TRANSFER_READ_BIT)
                .oldLayout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                .newLayout(finalLayout);
        device.vkCmdPipelineBarrier(commands, output, VK_PIPELINE_STAGE_TRANSFER_BIT, NO_FLAGS, null, null, barrier);
    }

    private static void wholeImage(VkImageSubresourceRange range) {
        range.aspectMask(VK_IMAGE_ASPECT_COLOR_BIT).levelCount(1).layerCount(1);
    }
}
