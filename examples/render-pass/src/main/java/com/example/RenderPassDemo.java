package com.example;

import static com.example.vk.Vk.*;

import com.example.vk.*;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Validator;
import java.lang.foreign.Arena;

/** Checks a render pass, and a framebuffer against it, with no GPU and no driver. */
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

            depth.layout(VK_IMAGE_LAYOUT_GENERAL);
            FramebufferDemo.run(arena, pass);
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
