package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.pass.Constants;
import dev.vkgen.runtime.support.Catalog;

/** The usages, flags and types of images that attachments are asked for. */
public final class ImageBits {
    public final long colorUsage;
    public final long depthStencilUsage;
    public final long inputUsage;
    public final long sampledUsage;
    public final long storageUsage;
    public final long transferSourceUsage;
    public final long transferDestinationUsage;
    public final long feedbackLoopUsage;
    public final long shadingRateUsage;
    public final long densityMapUsage;

    public final long subsampled;
    public final long rendersToSingleSampled;
    public final long densityMapOffset;
    public final long protectedMemory;

    final long type3D;
    final long viewType3D;
    final long identity;
    /** The swizzles that name red, green, blue and alpha. */
    final long[] components;

    ImageBits(Catalog catalog) {
        Constants usage = Constants.of(catalog, "VkImageUsageFlagBits", "VK_IMAGE_USAGE_");
        colorUsage = usage.bits("COLOR_ATTACHMENT_BIT");
        depthStencilUsage = usage.bits("DEPTH_STENCIL_ATTACHMENT_BIT");
        inputUsage = usage.bits("INPUT_ATTACHMENT_BIT");
        sampledUsage = usage.bits("SAMPLED_BIT");
        storageUsage = usage.bits("STORAGE_BIT");
        transferSourceUsage = usage.bits("TRANSFER_SRC_BIT");
        transferDestinationUsage = usage.bits("TRANSFER_DST_BIT");
        feedbackLoopUsage = usage.bits("ATTACHMENT_FEEDBACK_LOOP_BIT");
        shadingRateUsage = usage.bits("FRAGMENT_SHADING_RATE_ATTACHMENT_BIT");
        densityMapUsage = usage.bits("FRAGMENT_DENSITY_MAP_BIT");
        Constants flags = Constants.of(catalog, "VkImageCreateFlagBits", "VK_IMAGE_CREATE_");
        subsampled = flags.bits("SUBSAMPLED_BIT");
        rendersToSingleSampled = flags.bits("MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT");
        densityMapOffset = flags.bits("FRAGMENT_DENSITY_MAP_OFFSET_BIT_QCOM");
        protectedMemory = flags.bits("PROTECTED_BIT");
        type3D = Constants.of(catalog, "VkImageType", "VK_IMAGE_TYPE_").value("3D");
        viewType3D =
                Constants.of(catalog, "VkImageViewType", "VK_IMAGE_VIEW_TYPE_").value("3D");
        Constants swizzles = Constants.of(catalog, "VkComponentSwizzle", "VK_COMPONENT_SWIZZLE_");
        identity = swizzles.value("IDENTITY");
        components = new long[] {swizzles.value("R"), swizzles.value("G"), swizzles.value("B"), swizzles.value("A")};
    }
}
