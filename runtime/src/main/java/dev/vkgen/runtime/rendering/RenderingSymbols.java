package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.pass.Constants;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.support.Catalog;

/**
 * The numbers that the views and their checks need, taken from a release by name, once. An enum value that the release
 * lacks equals no {@code int}, and a bit that it lacks is 0.
 */
public final class RenderingSymbols {
    public final PassSymbols pass;
    public final ImageBits image;
    public final RenderingDeviceNames device;

    public final ObjectType images;
    public final ObjectType imageViews;
    public final ObjectType renderPasses;
    public final ObjectType framebuffers;
    public final ObjectType commandBuffers;

    public final long imageless;
    public final long passPerLayerDensity;
    public final long storeOpStore;
    public final long resolveAverage;
    public final long resolveSampleZero;
    public final long resolveCustom;
    public final long resolveExternalFormat;
    public final long contentsInline;
    public final long contentsSecondary;
    public final long contentsInlineAndSecondary;
    public final long renderingSecondary;
    public final long renderingInline;
    public final long renderingResuming;
    public final long renderingPerLayerDensity;
    public final long renderingCustomResolve;
    public final long renderingConcurrentLocalRead;
    public final long attachmentInputFeedback;
    public final long attachmentTransferFunction;
    public final long usageContinue;
    public final long usageSimultaneous;
    public final long levelSecondary;
    public final long queueGraphics;
    public final long heapOfTileMemory;
    /** The transforms that exchange width and height. */
    public final long quarterTurns;

    /** The flags of a description that do not bear on compatibility. */
    final long descriptionTransferFunction;

    final ImageOffsets imageOffsets;
    final BeginOffsets beginOffsets;
    final RenderingOffsets renderingOffsets;
    final InheritanceOffsets inheritanceOffsets;
    final ClearCall.Offsets clearOffsets;

    private RenderingSymbols(Catalog catalog) {
        pass = PassSymbols.of(catalog);
        image = new ImageBits(catalog);
        device = new RenderingDeviceNames(catalog);
        images = ObjectType.of(catalog, "VkImage");
        imageViews = ObjectType.of(catalog, "VkImageView");
        renderPasses = ObjectType.of(catalog, "VkRenderPass");
        framebuffers = ObjectType.of(catalog, "VkFramebuffer");
        commandBuffers = ObjectType.of(catalog, "VkCommandBuffer");

        imageless = Constants.of(catalog, "VkFramebufferCreateFlagBits", "VK_FRAMEBUFFER_CREATE_")
                .bits("IMAGELESS_BIT");
        passPerLayerDensity = Constants.of(catalog, "VkRenderPassCreateFlagBits", "VK_RENDER_PASS_CREATE_")
                .bits("PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE");
        storeOpStore = Constants.of(catalog, "VkAttachmentStoreOp", "VK_ATTACHMENT_STORE_OP_")
                .value("STORE");
        Constants modes = Constants.of(catalog, "VkResolveModeFlagBitsKHR", "VK_RESOLVE_MODE_");
        resolveAverage = modes.value("AVERAGE_BIT");
        resolveSampleZero = modes.value("SAMPLE_ZERO_BIT");
        resolveCustom = modes.value("CUSTOM_BIT");
        resolveExternalFormat = modes.value("EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID");
        Constants contents = Constants.of(catalog, "VkSubpassContents", "VK_SUBPASS_CONTENTS_");
        contentsInline = contents.value("INLINE");
        contentsSecondary = contents.value("SECONDARY_COMMAND_BUFFERS");
        contentsInlineAndSecondary = contents.value("INLINE_AND_SECONDARY_COMMAND_BUFFERS");
        Constants rendering = Constants.of(catalog, "VkRenderingFlagBitsKHR", "VK_RENDERING_");
        renderingSecondary = rendering.bits("CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT");
        renderingResuming = rendering.bits("RESUMING_BIT");
        renderingPerLayerDensity = rendering.bits("PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE");
        renderingInline = rendering.bits("CONTENTS_INLINE_BIT");
        renderingCustomResolve = rendering.bits("CUSTOM_RESOLVE_BIT");
        renderingConcurrentLocalRead = rendering.bits("LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT");
        Constants attachment = Constants.of(catalog, "VkRenderingAttachmentFlagBitsKHR", "VK_RENDERING_ATTACHMENT_");
        attachmentInputFeedback = attachment.bits("INPUT_ATTACHMENT_FEEDBACK_BIT");
        String[] transferFunction = {"RESOLVE_SKIP_TRANSFER_FUNCTION_BIT", "RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT"};
        attachmentTransferFunction = attachment.bits(transferFunction);
        descriptionTransferFunction = Constants.of(
                        catalog, "VkAttachmentDescriptionFlagBits", "VK_ATTACHMENT_DESCRIPTION_")
                .bits(transferFunction);
        Constants usage = Constants.of(catalog, "VkCommandBufferUsageFlagBits", "VK_COMMAND_BUFFER_USAGE_");
        usageContinue = usage.bits("RENDER_PASS_CONTINUE_BIT");
        usageSimultaneous = usage.bits("SIMULTANEOUS_USE_BIT");
        levelSecondary = Constants.of(catalog, "VkCommandBufferLevel", "VK_COMMAND_BUFFER_LEVEL_")
                .value("SECONDARY");
        heapOfTileMemory =
                Constants.of(catalog, "VkMemoryHeapFlagBits", "VK_MEMORY_HEAP_").bits("TILE_MEMORY_BIT_QCOM");
        queueGraphics = Constants.of(catalog, "VkQueueFlagBits", "VK_QUEUE_").bits("GRAPHICS_BIT");
        quarterTurns = Constants.of(catalog, "VkSurfaceTransformFlagBitsKHR", "VK_SURFACE_TRANSFORM_")
                .bits("ROTATE_90_BIT", "ROTATE_270_BIT");

        imageOffsets = new ImageOffsets(catalog);
        beginOffsets = new BeginOffsets(catalog);
        renderingOffsets = new RenderingOffsets(catalog);
        inheritanceOffsets = new InheritanceOffsets(catalog);
        clearOffsets = new ClearCall.Offsets(catalog);
    }

    public static RenderingSymbols of(Catalog catalog) {
        RenderingSymbols known = catalog.kept(RenderingSymbols.class);
        return known != null ? known : catalog.keep(RenderingSymbols.class, new RenderingSymbols(catalog));
    }

    /** Those of the release in hand. */
    public static RenderingSymbols of(CheckContext context) {
        return of(context.frame().type().catalog());
    }
}
