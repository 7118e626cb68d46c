package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK12.*;

import com.example.vk.Vulkan;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK;

/** Checks every call of an LWJGL program, which is not changed for it. */
class EntryPointTest {
    private final List<String> findings = new ArrayList<>();

    @BeforeEach
    void loadVulkanThroughTheChecks() {
        long entryPoint = Vulkan.load().entryPoint((report, stack) -> {
            StackTraceElement caller = stack.stream()
                    .filter(frame -> !frame.getClassName().startsWith("org.lwjgl."))
                    .findFirst()
                    .orElseThrow();
            report.violations().forEach(finding -> findings.add(finding.vuid() + " in " + caller.getMethodName()));
        });
        VK.destroy();
        VK.create(name -> entryPoint);
    }

    @AfterEach
    void loadVulkanAsUsual() {
        VK.destroy();
        VK.create();
    }

    @Test
    void aValidFrameHasNoFinding() {
        clear(VK_FORMAT_D32_SFLOAT);

        assertEquals(List.of(), findings);
    }

    @Test
    void aFindingComesWithTheJavaStackOfItsCall() {
        clear(VK_FORMAT_D16_UNORM);

        assertEquals(List.of("VUID-VkFramebufferCreateInfo-pAttachments-00880 in createFramebuffer"), findings);
    }

    private static void clear(int imageFormat) {
        try (MemoryStack stack = stackPush();
                Lavapipe gpu = new Lavapipe(stack)) {
            new DepthFrame(gpu.device, stack).clear(imageFormat);
        }
    }
}
