package com.example;

import static com.example.vk.VkAttachmentLoadOp.VK_ATTACHMENT_LOAD_OP_CLEAR;
import static com.example.vk.VkFormat.VK_FORMAT_R8G8B8A8_UNORM;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static com.example.vk.VkImageLayout.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static com.example.vk.VkPipelineBindPoint.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static com.example.vk.VkSampleCountFlagBits.VK_SAMPLE_COUNT_1_BIT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.vk.Profiles;
import com.example.vk.VkAttachmentDescription2;
import com.example.vk.VkAttachmentReference2;
import com.example.vk.VkRenderPassCreateInfo2;
import com.example.vk.VkSubpassDescription2;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.TargetReport;
import java.lang.foreign.Arena;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The build made {@code Profiles} of the files in {@code src/test/profiles}. Add what vulkaninfo --json writes. */
class TargetDevicesTest {
    private final Arena arena = Arena.ofAuto();

    @Test
    void theGeometryPassIsValidOnEveryTargetDevice() {
        var pass = geometryPass(4);

        TargetReport report = Profiles.validate(pass);
        // A rule that a profile says too little to decide has not passed.
        assertTrue(report.isValidOnAll(), report::toString);
    }

    @Test
    void aFifthRenderTargetNeedsADesktop() {
        TargetReport report = Profiles.validate(geometryPass(5));

        assertEquals(List.of("VP_STUDIO_handheld"), report.invalidOn());
        assertEquals(
                List.of("VUID-VkSubpassDescription2-colorAttachmentCount-03063"),
                report.violations().keySet().stream().map(Finding::vuid).toList());
        assertEquals(Profiles.VP_STUDIO_DESKTOP.size(), report.validOn().size());
    }

    private VkRenderPassCreateInfo2 geometryPass(int targets) {
        var attachments = VkAttachmentDescription2.allocate(arena, targets);
        var colours = VkAttachmentReference2.allocate(arena, targets);
        for (int i = 0; i < targets; i++) {
            attachments
                    .get(i)
                    .format(VK_FORMAT_R8G8B8A8_UNORM)
                    .samples(VK_SAMPLE_COUNT_1_BIT)
                    .loadOp(VK_ATTACHMENT_LOAD_OP_CLEAR)
                    .finalLayout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL);
            colours.get(i).attachment(i).layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL);
        }
        var subpasses = VkSubpassDescription2.allocate(arena, 1);
        subpasses.get(0).pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS).pColorAttachments(colours);
        return VkRenderPassCreateInfo2.allocate(arena).pAttachments(attachments).pSubpasses(subpasses);
    }
}
