package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.system.MemoryStack.stackPush;

import com.example.vk.VkRenderPassCreateInfo2;
import com.example.vk.Vulkan;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;

/** Checks LWJGL's structs where they are. It needs no GPU and no driver. */
class ByAddressTest {
    @Test
    void thePassIsValidOnTheDeviceThatTheProgramCreates() {
        try (MemoryStack stack = stackPush()) {
            Device device = Vulkan.deviceReader()
                    .deviceCreateInfo(DepthPass.device(stack).address())
                    .build();
            var pass = DepthPass.describe(stack);

            Vulkan.validator(device)
                    .validate(VkRenderPassCreateInfo2.at(pass.address()))
                    .throwIfInvalid();
        }
    }

    @Test
    void withoutItsFeatureTheReportSaysWhereAndWhy() {
        try (MemoryStack stack = stackPush()) {
            Device bare = Vulkan.deviceReader()
                    .deviceCreateInfo(DepthPass.device(stack).pNext(0).address())
                    .build();
            var pass = DepthPass.describe(stack);

            Report report = Vulkan.validator(bare).validate(VkRenderPassCreateInfo2.at(pass.address()));

            assertEquals(1, report.violations().size(), report::toString);
            Finding finding = report.violations().get(0);
            assertEquals("VUID-VkAttachmentReference2-separateDepthStencilLayouts-03313", finding.vuid());
            assertEquals("pSubpasses[0].pDepthStencilAttachment.layout", finding.path());
            assertTrue(finding.allowedBy().contains("separateDepthStencilLayouts"), finding::toString);
        }
    }
}
