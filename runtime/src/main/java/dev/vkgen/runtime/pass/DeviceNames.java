package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.predicate.ValidValues;
import dev.vkgen.runtime.support.Catalog;
import org.jspecify.annotations.Nullable;

/** The features, extensions and properties that the hand-written checks ask about. */
public final class DeviceNames {
    public final Capability amdMixedSamples;
    public final Capability nvMixedSamples;
    public final Capability renderToSingleSampled;
    public final Capability externalFormatResolve;
    public final Capability linearColorAttachment;
    public final Limit nullColorAttachment;
    public final Limit depthResolveModes;
    public final Limit stencilResolveModes;
    public final Limit independentResolve;
    public final Limit independentResolveNone;
    private final @Nullable ValidValues sampleCounts;
    /** The valid resolve modes; null where the selection has none. */
    public final @Nullable ValidValues resolveModes;

    DeviceNames(Catalog catalog) {
        amdMixedSamples = new Capability(catalog, "VK_AMD_mixed_attachment_samples");
        nvMixedSamples = new Capability(catalog, "VK_NV_framebuffer_mixed_samples");
        renderToSingleSampled = new Capability(catalog, "multisampledRenderToSingleSampled");
        externalFormatResolve = new Capability(catalog, "externalFormatResolve");
        linearColorAttachment = new Capability(catalog, "linearColorAttachment");
        nullColorAttachment = new Limit(catalog, "nullColorAttachmentWithExternalFormatResolve");
        depthResolveModes = new Limit(catalog, "supportedDepthResolveModes");
        stencilResolveModes = new Limit(catalog, "supportedStencilResolveModes");
        independentResolve = new Limit(catalog, "independentResolve");
        independentResolveNone = new Limit(catalog, "independentResolveNone");
        sampleCounts = values(catalog, "VkSampleCountFlagBits");
        resolveModes = values(catalog, "VkResolveModeFlagBitsKHR");
    }

    public boolean isSampleCount(CheckContext context, int samples) {
        return sampleCounts != null && sampleCounts.isValue(context, samples);
    }

    private static @Nullable ValidValues values(Catalog catalog, String type) {
        return catalog.enumTable(type) == null ? null : new ValidValues(catalog, type);
    }
}
