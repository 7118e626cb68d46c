package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.DeviceNames;
import dev.vkgen.runtime.pass.Locator;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.predicate.FormatSupport;
import dev.vkgen.runtime.predicate.FormatTraits;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.support.Catalog;
import org.jspecify.annotations.Nullable;

/** The sample counts of the attachments that one subpass draws to. */
public final class SampleChecks {
    private SampleChecks() {}

    /** Every format can be single-sampled. Beyond the counts of the framebuffer limits, only a query of the device tells. */
    public static void supportedCount(CheckContext context) {
        Attachment attachment = Locator.description(context);
        PassSymbols names = Locator.names(context);
        if (attachment.samples == names.oneSample) {
            return;
        }
        if (!names.device.isSampleCount(context, attachment.samples)) {
            context.violation("samples").conflict("it must be exactly one bit of VkSampleCountFlagBits");
        } else if ((promisedCounts(context, attachment, names) & attachment.samples) == 0) {
            context.undecided("the sample counts of a format come from vkGetPhysicalDeviceImageFormatProperties");
        }
    }

    /** The limits that bound the sample counts of attachments from below. */
    private record FramebufferCounts(Limit color, Limit integer, Limit depth, Limit stencil) {
        static FramebufferCounts of(Catalog catalog) {
            FramebufferCounts known = catalog.kept(FramebufferCounts.class);
            return known != null
                    ? known
                    : catalog.keep(
                            FramebufferCounts.class,
                            new FramebufferCounts(
                                    new Limit(catalog, "framebufferColorSampleCounts"),
                                    new Limit(catalog, "framebufferIntegerColorSampleCounts"),
                                    new Limit(catalog, "framebufferDepthSampleCounts"),
                                    new Limit(catalog, "framebufferStencilSampleCounts")));
        }
    }

    /** The limits hold for every format that can be an attachment with optimal tiling, but for Y'CbCr formats. */
    private static long promisedCounts(CheckContext context, Attachment attachment, PassSymbols names) {
        FormatInfo format = names.formats.get(attachment.format);
        if (format == null || FormatTraits.needsYcbcrConversion(names.formats, attachment.format)) {
            return 0;
        }
        long use = format.isColor() ? names.featureColor : names.featureDepthStencil;
        long features = FormatSupport.features(context, attachment.formatIndex, use);
        if (features == FormatSupport.UNKNOWN
                || (features & use) == 0
                || FormatSupport.lacksAll(context, attachment.formatIndex, Tiling.OPTIMAL, use)) {
            return 0;
        }
        FramebufferCounts limits = FramebufferCounts.of(context.deviceState().catalog);
        if (format.isColor()) {
            return (FormatTraits.isInteger(names.formats, attachment.format) ? limits.integer : limits.color)
                    .value(context);
        }
        return (format.hasDepth() ? limits.depth.value(context) : -1)
                & (format.hasStencil() ? limits.stencil.value(context) : -1);
    }

    public static void colorsAlike(CheckContext context) {
        requireColorsAlike(context, Subpass.of(context));
    }

    public static void colorsAlikeUnlessMixed(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!isMixed(context, subpass)) {
            allowMixed(requireColorsAlike(context, subpass), subpass);
        }
    }

    public static void colorsAlikeUnlessRenderedToSingle(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!rendersToSingle(context, subpass)) {
            allowRenderToSingle(requireColorsAlike(context, subpass), subpass);
        }
    }

    public static void colorsAlikeUnlessMixedOrRenderedToSingle(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!isMixed(context, subpass) && !rendersToSingle(context, subpass)) {
            allowRenderToSingle(allowMixed(requireColorsAlike(context, subpass), subpass), subpass);
        }
    }

    /** Says nothing of a subpass with no depth/stencil attachment. */
    public static void colorsLikeDepthUnlessMixed(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!isMixed(context, subpass) && Reference.isPresentAndUsed(subpass.depthStencil)) {
            allowMixed(requireAllAlike(context, subpass), subpass);
        }
    }

    public static void allAlikeUnlessMixed(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!isMixed(context, subpass)) {
            allowMixed(requireAllAlike(context, subpass), subpass);
        }
    }

    public static void allAlikeUnlessMixedOrRenderedToSingle(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!isMixed(context, subpass) && !rendersToSingle(context, subpass)) {
            allowRenderToSingle(allowMixed(requireAllAlike(context, subpass), subpass), subpass);
        }
    }

    public static void colorsWithinDepthIfAmdMixed(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (subpass.pass.names.device.amdMixedSamples.isOn(context)) {
            requireColorsWithinDepth(context, subpass);
        }
    }

    public static void colorsWithinDepthIfMixed(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (isMixed(context, subpass)) {
            requireColorsWithinDepth(context, subpass);
        }
    }

    public static void singleOrRasterizationSamples(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        if (!subpass.rendersToSingleSampled) {
            return;
        }
        for (Reference reference : subpass.used) {
            boolean drawn = reference.role == Role.COLOR || reference.role == Role.DEPTH_STENCIL;
            Attachment attachment = drawn ? reference.described(context) : null;
            if (attachment != null
                    && attachment.samples != subpass.pass.names.oneSample
                    && attachment.samples != subpass.rasterizationSamples) {
                Faults.atIndex(context, reference, "samples").member(subpass.singleSampledPath("rasterizationSamples"));
            }
        }
    }

    public static void singleSampledDepthNeedsResolveModes(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Reference reference = subpass.depthStencil;
        if (!subpass.rendersToSingleSampled
                || reference == null
                || (subpass.hasResolveInfo && !Reference.isPresentAndUsed(subpass.depthStencilResolve))) {
            return;
        }
        Attachment attachment = reference.described(context);
        if (attachment != null && attachment.samples == subpass.pass.names.oneSample) {
            Faults.atIndex(context, reference, "samples")
                    .conflict(
                            subpass.hasResolveInfo
                                    ? "the subpass also has a depth/stencil resolve attachment"
                                    : "no VkSubpassDescriptionDepthStencilResolve says how to resolve into it");
        }
    }

    private static Context.@Nullable Violation requireColorsAlike(CheckContext context, Subpass subpass) {
        return requireAlike(context, subpass, null);
    }

    private static Context.@Nullable Violation requireAllAlike(CheckContext context, Subpass subpass) {
        return requireAlike(context, subpass, subpass.depthStencil);
    }

    /** Reports only the first that differs: which of them is the odd one, nobody can say. */
    private static Context.@Nullable Violation requireAlike(
            CheckContext context, Subpass subpass, @Nullable Reference start) {
        Reference model = Reference.isPresentAndUsed(start) ? start : null;
        for (Reference color : subpass.colors) {
            if (!color.isUsed()) {
                continue;
            }
            Attachment known = model == null ? null : model.described(context);
            if (model == null || known == null) {
                model = color;
                continue;
            }
            Attachment attachment = color.described(context);
            if (attachment != null && attachment.samples != known.samples) {
                return Faults.mismatch(context, color, model, "samples");
            }
        }
        return null;
    }

    private static void requireColorsWithinDepth(CheckContext context, Subpass subpass) {
        Reference reference = subpass.depthStencil;
        if (reference == null || !reference.isUsed()) {
            return;
        }
        for (Reference color : subpass.colors) {
            Attachment attachment = color.described(context);
            Attachment depth = attachment == null ? null : reference.described(context);
            if (attachment != null && depth != null && Integer.compareUnsigned(attachment.samples, depth.samples) > 0) {
                Faults.mismatch(context, color, reference, "samples");
            }
        }
    }

    private static boolean isMixed(CheckContext context, Subpass subpass) {
        DeviceNames device = subpass.pass.names.device;
        return device.amdMixedSamples.isOn(context) || device.nvMixedSamples.isOn(context);
    }

    private static boolean rendersToSingle(CheckContext context, Subpass subpass) {
        return subpass.pass.names.device.renderToSingleSampled.isOn(context);
    }

    private static Context.@Nullable Violation allowMixed(Context.@Nullable Violation violation, Subpass subpass) {
        DeviceNames device = subpass.pass.names.device;
        return violation == null
                ? null
                : violation.allowedBy(device.amdMixedSamples.name()).allowedBy(device.nvMixedSamples.name());
    }

    private static void allowRenderToSingle(Context.@Nullable Violation violation, Subpass subpass) {
        if (violation != null) {
            violation.allowedBy(subpass.pass.names.device.renderToSingleSampled.name());
        }
    }
}
