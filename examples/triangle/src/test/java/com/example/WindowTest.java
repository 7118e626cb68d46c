package com.example;

import static com.example.vk.Vk.*;
import static org.junit.jupiter.api.Assertions.*;

import com.example.vk.*;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.ValidationException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.glfw.GLFW;

/** Needs a driver, the Khronos validation layer, and a display or Xvfb. */
@DisabledOnOs(value = OS.MAC, disabledReason = "GLFW needs the process's first thread")
class WindowTest {
    private final List<String> messages = new ArrayList<>();
    private final Scope scope = new Scope();
    private final Arena arena = scope.add(Arena.ofConfined(), Arena::close);

    @BeforeAll
    static void display() throws Throwable {
        VirtualDisplay.startIfNeeded();
    }

    @AfterEach
    void theLayerStaysSilent() {
        scope.close();
        assertEquals(List.of(), messages);
    }

    @ParameterizedTest
    @EnumSource
    void theWindowPresentsAtEachSize(Triangle.Style style) {
        Window window = open(style);

        for (int[] size : new int[][] {{640, 360}, {120, 200}}) {
            GLFW.glfwSetWindowSize(window.handle, size[0], size[1]);
            presentAt(window, size[0], size[1]);
        }
    }

    @Test
    void aSwapchainImageHasTheSizeAndUsageOfItsSwapchain() {
        Window window = open(Triangle.Style.RENDER_PASS);
        VkFormat format = window.format.format();

        framebuffer(window, format, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, 400);
        Finding wide = refused(window, format, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, 401);
        Finding input = refused(window, format, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, 400);

        assertShows(wide, "04533", "400", "401");
        assertShows(input, "00879", "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT");
    }

    @Test
    void aFindingShowsBothSidesAndTheDebugName() {
        Window window = open(Triangle.Style.RENDER_PASS);
        window.device.vkSetDebugUtilsObjectNameEXT(VkDebugUtilsObjectNameInfoEXT.allocate(arena)
                .objectType(VK_OBJECT_TYPE_IMAGE_VIEW)
                .objectHandle(window.targets.getFirst().view().handle())
                .pObjectName(arena, "back buffer"));

        Finding finding = refused(window, VK_FORMAT_R16G16B16A16_SFLOAT, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, 400);

        assertShows(finding, "00880", window.format.format().toString(), "R16G16B16A16_SFLOAT", "back buffer");
    }

    private Window open(Triangle.Style style) {
        Window window = new Window(Vulkan.load().checked(), PictureTest.LAYER, messages::add, style, scope);
        presentAt(window, 400, 400);
        return window;
    }

    /** The window system takes some frames to tell of a new size. Then each image is presented more than once. */
    private static void presentAt(Window window, int width, int height) {
        int presented = 0;
        for (int tries = 0; tries < 1000 && presented < 10; tries++) {
            if (window.frame()) {
                Triangle.Target target = window.targets.getFirst();
                presented += target.width() == width && target.height() == height ? 1 : 0;
            }
        }
        assertEquals(10, presented, "frames at " + width + " by " + height);
    }

    /** Makes a framebuffer of a swapchain image, for a pass that draws to it or, in a layout for reading, reads it. */
    private void framebuffer(Window window, VkFormat format, VkImageLayout layout, int width) {
        DeviceCommands device = window.device;
        var reference = VkAttachmentReference.allocate(arena).layout(layout);
        var subpass = VkSubpassDescription.allocate(arena);
        var passInfo = VkRenderPassCreateInfo.allocate(arena)
                .pAttachments(VkAttachmentDescription.allocate(arena)
                        .format(format)
                        .samples(VK_SAMPLE_COUNT_1_BIT)
                        .initialLayout(layout)
                        .finalLayout(layout))
                .pSubpasses(
                        layout.equals(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL)
                                ? subpass.pInputAttachments(reference)
                                : subpass.pColorAttachments(reference));
        var info = VkFramebufferCreateInfo.allocate(arena)
                .renderPass(scope.add(device.vkCreateRenderPass(passInfo), device::vkDestroyRenderPass))
                .pAttachments(arena, window.targets.getFirst().view())
                .width(width)
                .height(400)
                .layers(1);
        scope.add(device.vkCreateFramebuffer(info), device::vkDestroyFramebuffer);
    }

    private Finding refused(Window window, VkFormat format, VkImageLayout layout, int width) {
        var refusal = assertThrows(ValidationException.class, () -> framebuffer(window, format, layout, width));
        assertEquals(1, refusal.report().violations().size(), refusal::getMessage);
        return refusal.report().violations().getFirst();
    }

    /** Leaves the rule's own text out, since it names things too. */
    private static void assertShows(Finding finding, String... parts) {
        String shown = finding.vuid() + " " + finding.path() + " " + finding.values() + " " + finding.conflict();
        for (String part : parts) {
            assertTrue(shown.contains(part), () -> part + " is not in " + finding);
        }
    }
}
