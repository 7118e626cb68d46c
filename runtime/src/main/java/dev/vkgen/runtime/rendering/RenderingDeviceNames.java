package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.support.Catalog;

/** The features and properties that the checks of attachments in use ask about, beyond those of a render pass. */
public final class RenderingDeviceNames {
    public final Capability version11;
    public final Capability multiview;
    public final Capability multiviewExtension;
    public final Capability dynamicRendering;
    public final Capability localRead;
    public final Capability maintenance7;
    public final Capability nestedCommandBuffer;
    public final Capability nestedRendering;
    public final Capability nestedSimultaneousUse;
    public final Capability nonSubsampledImages;
    public final Capability densityMapOffset;
    public final Capability protectedMemory;
    public final Capability tileMemoryHeap;

    public final Limit robustShadingRateAccess;
    public final Limit maxDensityLayers;
    public final Limit maxColorAttachments;
    public final Limit maxInputAttachments;
    public final Limit protectedNoFault;

    private final Limit[] maxDensityTexelSize;
    private final Limit[] densityOffsetGranularity;
    private final Limit[] stripeGranularity;

    RenderingDeviceNames(Catalog catalog) {
        version11 = new Capability(catalog, "VK_VERSION_1_1");
        multiview = new Capability(catalog, "multiview");
        multiviewExtension = new Capability(catalog, "VK_KHR_multiview");
        dynamicRendering = new Capability(catalog, "dynamicRendering");
        localRead = new Capability(catalog, "dynamicRenderingLocalRead");
        maintenance7 = new Capability(catalog, "maintenance7");
        nestedCommandBuffer = new Capability(catalog, "nestedCommandBuffer");
        nestedRendering = new Capability(catalog, "nestedCommandBufferRendering");
        nestedSimultaneousUse = new Capability(catalog, "nestedCommandBufferSimultaneousUse");
        nonSubsampledImages = new Capability(catalog, "fragmentDensityMapNonSubsampledImages");
        densityMapOffset = new Capability(catalog, "fragmentDensityMapOffset");
        protectedMemory = new Capability(catalog, "protectedMemory");
        tileMemoryHeap = new Capability(catalog, "tileMemoryHeap");
        robustShadingRateAccess = new Limit(catalog, "robustFragmentShadingRateAttachmentAccess");
        maxDensityLayers = new Limit(catalog, "maxFragmentDensityMapLayers");
        maxColorAttachments = new Limit(catalog, "maxColorAttachments");
        maxInputAttachments = new Limit(catalog, "maxPerStageDescriptorInputAttachments");
        protectedNoFault = new Limit(catalog, "protectedNoFault");
        maxDensityTexelSize = extent(catalog, "maxFragmentDensityTexelSize");
        densityOffsetGranularity = extent(catalog, "fragmentDensityOffsetGranularity");
        stripeGranularity = extent(catalog, "renderPassStripeGranularity");
    }

    public Limit maxDensityTexelSize(Axis axis) {
        return maxDensityTexelSize[axis.index];
    }

    public Limit densityOffsetGranularity(Axis axis) {
        return densityOffsetGranularity[axis.index];
    }

    public Limit stripeGranularity(Axis axis) {
        return stripeGranularity[axis.index];
    }

    private static Limit[] extent(Catalog catalog, String name) {
        return new Limit[] {new Limit(catalog, name + ".width"), new Limit(catalog, name + ".height")};
    }
}
