package com.example;

import static com.example.vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static com.example.vk.VkFormat.VK_FORMAT_BC1_RGB_UNORM_BLOCK;
import static com.example.vk.VkFormat.VK_FORMAT_R8G8B8A8_UNORM;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_GENERAL;
import static com.example.vk.VkPipelineBindPoint.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static com.example.vk.VkSampleCountFlagBits.VK_SAMPLE_COUNT_1_BIT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.lwjgl.system.MemoryStack.stackPush;

import com.example.vk.VkAttachmentDescription2;
import com.example.vk.VkAttachmentReference2;
import com.example.vk.VkFormat;
import com.example.vk.VkRenderPassCreateInfo2;
import com.example.vk.VkSubpassDescription2;
import com.example.vk.Vulkan;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import java.lang.foreign.Arena;
import java.nio.LongBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK12;

/** Gives generated structs to LWJGL and so to a driver. */
class DriverTest {
    @Test
    void lwjglCreatesAPassFromAGeneratedStruct() {
        try (MemoryStack stack = stackPush();
                Arena arena = Arena.ofConfined();
                Lavapipe gpu = new Lavapipe(stack)) {
            VkRenderPassCreateInfo2 ours = colourPass(arena, VK_FORMAT_R8G8B8A8_UNORM);
            Vulkan.validator(gpu.description).validate(ours).throwIfInvalid();

            // Both libraries keep the C names, so one of the two classes goes by its full name.
            var theirs = org.lwjgl.vulkan.VkRenderPassCreateInfo2.create(ours.nativeAddress());
            LongBuffer pass = stack.callocLong(1);
            assertEquals(VK12.VK_SUCCESS, VK12.vkCreateRenderPass2(gpu.device, theirs, null, pass));

            assertNotEquals(VK12.VK_NULL_HANDLE, pass.get(0));
            assertEquals(
                    VK12.VK_FORMAT_R8G8B8A8_UNORM, theirs.pAttachments().get(0).format());
            VK12.vkDestroyRenderPass(gpu.device, pass.get(0), null);
        }
    }

    @Test
    void theDescriptionKnowsWhatTheDriverCannotDo() {
        try (MemoryStack stack = stackPush();
                Arena arena = Arena.ofConfined();
                Lavapipe gpu = new Lavapipe(stack)) {
            Report report =
                    Vulkan.validator(gpu.description).validate(colourPass(arena, VK_FORMAT_BC1_RGB_UNORM_BLOCK));

            assertEquals(
                    List.of("VUID-VkSubpassDescription2-pColorAttachments-02898"),
                    report.violations().stream().map(Finding::vuid).toList());
            // The driver has a later version, but the program asked for this one.
            assertEquals(
                    new Device.ApiVersion(1, 2), gpu.description.apiVersion().orElseThrow());
        }
    }

    private static VkRenderPassCreateInfo2 colourPass(Arena arena, VkFormat format) {
        var attachments = VkAttachmentDescription2.allocate(arena, 1);
        attachments
                .get(0)
                .format(format)
                .samples(VK_SAMPLE_COUNT_1_BIT)
                .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                .finalLayout(VK_IMAGE_LAYOUT_GENERAL);
        var colours = VkAttachmentReference2.allocate(arena, 1);
        colours.get(0).attachment(0).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        var subpasses = VkSubpassDescription2.allocate(arena, 1);
        subpasses.get(0).pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS).pColorAttachments(colours);
        return VkRenderPassCreateInfo2.allocate(arena).pAttachments(attachments).pSubpasses(subpasses);
    }
}
