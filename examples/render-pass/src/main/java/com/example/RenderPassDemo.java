package com.example;

import static com.example.vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static com.example.vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_DONT_CARE;
import static com.example.vk.VkFormat.VK_FORMAT_D16_UNORM;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_GENERAL;
import static com.example.vk.VkPipelineBindPoint.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static com.example.vk.VkSampleCountFlagBits.VK_SAMPLE_COUNT_1_BIT;

import com.example.vk.VkAttachmentDescription2;
import com.example.vk.VkAttachmentReference2;
import com.example.vk.VkImageLayout;
import com.example.vk.VkRenderPassCreateInfo2;
import com.example.vk.VkSubpassDescription2;
import com.example.vk.Vulkan;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Validator;
import java.lang.foreign.Arena;

/** Checks a render pass with no GPU and no driver. */
public final class RenderPassDemo {
    private RenderPassDemo() {}

    public static void main(String[] args) {
        Validator validator = Vulkan.validator(Device.builder().build()); // Every feature is off.
        try (Arena arena = Arena.ofConfined()) {
            var depth = VkAttachmentReference2.allocate(arena).attachment(0).layout(VK_IMAGE_LAYOUT_GENERAL);
            VkRenderPassCreateInfo2 pass = depthOnlyPass(arena, depth);
            System.out.println("A valid pass:\n" + validator.validate(pass));

            depth.layout(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL); // The pass points at it.
            System.out.println("\nA broken pass:\n" + validator.validate(pass));
        }
        tryANewLayout(validator);
    }

    /** One subpass that draws to one attachment. Its structs start zeroed, with their sType set. */
    private static VkRenderPassCreateInfo2 depthOnlyPass(Arena arena, VkAttachmentReference2 depth) {
        var attachments = VkAttachmentDescription2.allocate(arena, 1);
        attachments
                .get(0)
                .format(VK_FORMAT_D16_UNORM)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .stencilLoadOp(VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                .finalLayout(VK_IMAGE_LAYOUT_GENERAL);

        var subpasses = VkSubpassDescription2.allocate(arena, 1);
        subpasses.get(0).pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS).pDepthStencilAttachment(depth);

        // An array setter sets the count too.
        return VkRenderPassCreateInfo2.allocate(arena).pAttachments(attachments).pSubpasses(subpasses);
    }

    /** The verdict follows the POM's spec: 1.3.290 does not know this number, and 1.4.321 forbids it here. */
    private static void tryANewLayout(Validator validator) {
        try (Arena arena = Arena.ofConfined()) {
            var reference = VkAttachmentReference2.allocate(arena).layout(VkImageLayout.of(1000620000));
            System.out.println("\nLayout 1000620000, by the rules of Vulkan " + Vulkan.RELEASE + ":");
            for (Finding finding : validator.validate(reference).violations()) {
                System.out.println(finding.vuid() + " " + finding.values());
            }
        }
    }
}
