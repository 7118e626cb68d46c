package com.example;

import static com.example.vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static com.example.vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static com.example.vk.VkFormat.VK_FORMAT_D16_UNORM;
import static com.example.vk.VkFormat.VK_FORMAT_R8G8B8A8_UNORM;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_GENERAL;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_UNDEFINED;
import static com.example.vk.VkPipelineBindPoint.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static com.example.vk.VkSampleCountFlagBits.VK_SAMPLE_COUNT_1_BIT;

import com.example.vk.VkAttachmentDescription2;
import com.example.vk.VkAttachmentReference2;
import com.example.vk.VkImageLayout;
import com.example.vk.VkRenderPassCreateInfo2;
import com.example.vk.VkSubpassDescription2;
import com.example.vk.Vulkan;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Validator;
import java.lang.foreign.Arena;

/** Checks render passes with no GPU and no driver. */
public final class RenderPassDemo {
    /** Unknown at 1.3.290. By 1.4.321 it is the layout ZERO_INITIALIZED, which a reference must not use. */
    private static final int NEW_LAYOUT = 1000620000;

    private RenderPassDemo() {}

    public static void main(String[] args) {
        // Features that are not named are off, so this device lacks separateDepthStencilLayouts.
        Validator validator = Vulkan.validator(Device.builder().build());

        try (Arena arena = Arena.ofConfined()) {
            System.out.println("A valid pass, by the rules of Vulkan " + Vulkan.RELEASE + ":");
            System.out.println(validator.validate(pass(
                    arena,
                    VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
                    VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL)));

            System.out.println("\nA broken pass:");
            System.out.println(validator.validate(
                    pass(arena, VK_IMAGE_LAYOUT_UNDEFINED, VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL)));

            System.out.println("\nLayout " + NEW_LAYOUT + " in a lone reference; the verdict follows <spec>:");
            var reference = VkAttachmentReference2.allocate(arena).attachment(0).layout(VkImageLayout.of(NEW_LAYOUT));
            validator
                    .validate(reference)
                    .violations()
                    .forEach(finding -> System.out.println(finding.vuid() + " " + finding.values()));
        }
    }

    /** One subpass that draws to a colour and a depth attachment. Its structs start zeroed, with their sType set. */
    private static VkRenderPassCreateInfo2 pass(Arena arena, VkImageLayout colourLayout, VkImageLayout depthLayout) {
        var attachments = VkAttachmentDescription2.allocate(arena, 2);
        attachments.get(0).format(VK_FORMAT_R8G8B8A8_UNORM);
        attachments.get(1).format(VK_FORMAT_D16_UNORM);
        for (VkAttachmentDescription2 attachment : attachments) {
            attachment
                    .samples(VK_SAMPLE_COUNT_1_BIT)
                    .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                    .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                    .finalLayout(VK_IMAGE_LAYOUT_GENERAL);
        }

        var colours = VkAttachmentReference2.allocate(arena, 1);
        colours.get(0).attachment(0).layout(colourLayout);
        var depth = VkAttachmentReference2.allocate(arena).attachment(1).layout(depthLayout);

        var subpasses = VkSubpassDescription2.allocate(arena, 1);
        subpasses
                .get(0)
                .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                .pColorAttachments(colours) // Sets the count too.
                .pDepthStencilAttachment(depth);

        return VkRenderPassCreateInfo2.allocate(arena).pAttachments(attachments).pSubpasses(subpasses);
    }
}
