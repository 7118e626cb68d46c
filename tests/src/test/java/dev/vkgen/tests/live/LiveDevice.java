package dev.vkgen.tests.live;

import dev.vkgen.harness.Lavapipe;
import java.util.List;

/** The ways in which the comparison sets lavapipe up. */
enum LiveDevice {
    EVERYTHING(
            3,
            "VK_KHR_swapchain VK_EXT_attachment_feedback_loop_layout VK_EXT_multisampled_render_to_single_sampled"
                    + " VK_EXT_rasterization_order_attachment_access VK_EXT_conditional_rendering"
                    + " VK_EXT_transform_feedback",
            "multiview separateDepthStencilLayouts synchronization2 geometryShader tessellationShader"
                    + " attachmentFeedbackLoopLayout multisampledRenderToSingleSampled conditionalRendering"
                    + " transformFeedback rasterizationOrderColorAttachmentAccess"),
    FEATURES_OFF(
            3,
            "VK_EXT_attachment_feedback_loop_layout VK_EXT_multisampled_render_to_single_sampled"
                    + " VK_EXT_conditional_rendering VK_EXT_transform_feedback",
            ""),
    CORE_1_2(2, "", "multiview separateDepthStencilLayouts geometryShader"),
    EXTENDED_1_1(
            1,
            "VK_KHR_swapchain VK_KHR_create_renderpass2 VK_KHR_depth_stencil_resolve VK_KHR_synchronization2",
            "multiview synchronization2 tessellationShader");

    private final int minorVersion;
    private final String extensions;
    private final String features;

    LiveDevice(int minorVersion, String extensions, String features) {
        this.minorVersion = minorVersion;
        this.extensions = extensions;
        this.features = features;
    }

    Lavapipe.Setup setup() {
        return new Lavapipe.Setup(minorVersion, words(extensions), words(features));
    }

    /** Whether a feature or extension is on. */
    boolean has(String name) {
        return words(extensions + " " + features).contains(name);
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }
}
