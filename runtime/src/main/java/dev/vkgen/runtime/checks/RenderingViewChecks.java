package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.DeviceNames;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;
import org.jspecify.annotations.Nullable;

/** How the views of a {@code VkRenderingInfo} must have been created, for the role that each has. */
public final class RenderingViewChecks {
    private RenderingViewChecks() {}

    public static void colorUsage(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        for (RenderingAttachment color : rendering.colors(context)) {
            ViewDemands.usage(context, color.view, rendering.names.image.colorUsage);
        }
    }

    public static void colorResolveUsage(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        for (RenderingAttachment color : rendering.colors(context)) {
            if (color.usesResolveView()) {
                ViewDemands.usage(context, color.resolveView, rendering.names.image.colorUsage);
            }
        }
    }

    public static void depthUsage(CheckContext context) {
        usage(context, Rendering.of(context).depth, false);
    }

    public static void depthResolveUsage(CheckContext context) {
        usage(context, Rendering.of(context).depth, true);
    }

    public static void stencilUsage(CheckContext context) {
        usage(context, Rendering.of(context).stencil, false);
    }

    public static void stencilResolveUsage(CheckContext context) {
        usage(context, Rendering.of(context).stencil, true);
    }

    public static void depthFormat(CheckContext context) {
        RenderingAttachment depth = Rendering.of(context).depth;
        FormatInfo format = depth == null ? null : depth.view.format(context);
        if (depth != null && format != null && !format.hasDepth()) {
            ViewDemands.fault(context, depth.view, "format").conflict("the format has no depth aspect");
        }
    }

    public static void stencilFormat(CheckContext context) {
        RenderingAttachment stencil = Rendering.of(context).stencil;
        FormatInfo format = stencil == null ? null : stencil.view.format(context);
        if (stencil != null && format != null && !format.hasStencil()) {
            ViewDemands.fault(context, stencil.view, "format").conflict("the format has no stencil aspect");
        }
    }

    public static void colorSwizzle(CheckContext context) {
        for (RenderingAttachment color : Rendering.of(context).colors(context)) {
            swizzle(context, color, false);
        }
    }

    public static void colorResolveSwizzle(CheckContext context) {
        for (RenderingAttachment color : Rendering.of(context).colors(context)) {
            swizzle(context, color, true);
        }
    }

    public static void depthSwizzle(CheckContext context) {
        swizzle(context, Rendering.of(context).depth, false);
    }

    public static void depthResolveSwizzle(CheckContext context) {
        swizzle(context, Rendering.of(context).depth, true);
    }

    public static void stencilSwizzle(CheckContext context) {
        swizzle(context, Rendering.of(context).stencil, false);
    }

    public static void stencilResolveSwizzle(CheckContext context) {
        swizzle(context, Rendering.of(context).stencil, true);
    }

    public static void colorLayers(CheckContext context) {
        for (RenderingAttachment color : Rendering.of(context).colors(context)) {
            layers(context, color, false);
        }
    }

    public static void depthLayers(CheckContext context) {
        layers(context, Rendering.of(context).depth, false);
    }

    public static void stencilLayers(CheckContext context) {
        layers(context, Rendering.of(context).stencil, false);
    }

    public static void colorLayersOfViews(CheckContext context) {
        for (RenderingAttachment color : Rendering.of(context).colors(context)) {
            layers(context, color, true);
        }
    }

    public static void depthLayersOfViews(CheckContext context) {
        layers(context, Rendering.of(context).depth, true);
    }

    public static void stencilLayersOfViews(CheckContext context) {
        layers(context, Rendering.of(context).stencil, true);
    }

    public static void sameSamples(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        DeviceNames device = rendering.names.pass.device;
        if (!device.amdMixedSamples.isOn(context)
                && !device.nvMixedSamples.isOn(context)
                && !device.renderToSingleSampled.isOn(context)) {
            requireSameSamples(context, rendering.all(context));
        }
    }

    public static void sameColorSamples(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (!rendering.names.pass.device.renderToSingleSampled.isOn(context)) {
            requireSameSamples(context, rendering.colors(context));
        }
    }

    public static void singleOrRasterizedSamples(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        for (RenderingAttachment attachment : rendering.all(context)) {
            ViewedImage image = rendering.rendersToSingleSampled ? attachment.view.image(context) : null;
            if (image != null
                    && image.samples != rendering.names.pass.oneSample
                    && image.samples != rendering.rasterizationSamples) {
                ViewDemands.fault(context, attachment.view, "image->samples")
                        .member(rendering.singleSampledPath("rasterizationSamples"));
            }
        }
    }

    public static void singleSampledFlag(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        for (RenderingAttachment attachment : rendering.all(context)) {
            ViewedImage image = rendering.rendersToSingleSampled ? attachment.view.image(context) : null;
            if (image != null && image.samples == rendering.names.pass.oneSample) {
                ViewDemands.flag(context, attachment.view, rendering.names.image.rendersToSingleSampled, true);
            }
        }
    }

    public static void customModeNeedsFlag(CheckContext context) {
        requireModesOfFlag(context, false);
    }

    public static void customFlagNeedsMode(CheckContext context) {
        requireModesOfFlag(context, true);
    }

    private static void requireModesOfFlag(CheckContext context, boolean isCustom) {
        Rendering rendering = Rendering.of(context);
        if (((rendering.flags & rendering.names.renderingCustomResolve) != 0) != isCustom) {
            return;
        }
        for (RenderingAttachment attachment : rendering.all(context)) {
            if (attachment.resolves() && (attachment.resolveMode == rendering.names.resolveCustom) != isCustom) {
                context.violation(attachment.path("resolveMode")).member("flags");
            }
        }
    }

    private static void requireSameSamples(CheckContext context, RenderingAttachment[] attachments) {
        ViewSlot first = null;
        for (RenderingAttachment attachment : attachments) {
            ViewSlot slot = attachment.view;
            if (first == null || !first.isSet() || first.handle == slot.handle) {
                first = slot;
                continue;
            }
            ViewedImage image = slot.image(context);
            ViewedImage earlier = slot.isSet() ? first.image(context) : null;
            if (image != null && earlier == null) {
                first = slot;
            } else if (image != null && earlier != null && image.samples != earlier.samples) {
                ViewDemands.fault(context, slot, "image->samples").member(first.path("image->samples"));
            }
        }
    }

    private static void usage(CheckContext context, @Nullable RenderingAttachment attachment, boolean ofResolve) {
        if (attachment != null && (!ofResolve || attachment.usesResolveView())) {
            ViewDemands.usage(
                    context,
                    ofResolve ? attachment.resolveView : attachment.view,
                    attachment.names.image.depthStencilUsage);
        }
    }

    private static void swizzle(CheckContext context, @Nullable RenderingAttachment attachment, boolean ofResolve) {
        if (attachment != null && (!ofResolve || attachment.usesResolveView())) {
            ViewDemands.identitySwizzle(context, ofResolve ? attachment.resolveView : attachment.view);
        }
    }

    private static void layers(CheckContext context, @Nullable RenderingAttachment attachment, boolean withViews) {
        Rendering rendering = Rendering.of(context);
        long least = withViews ? ViewDemands.layersOf(rendering.viewMask) : rendering.layerCount;
        if (attachment == null || (rendering.viewMask != 0) != withViews || least <= 1) {
            return;
        }
        String cause = withViews ? "viewMask" : "layerCount";
        ViewDemands.against(ViewDemands.layers(context, attachment.view, least), cause);
        if (attachment.usesResolveView()) {
            ViewDemands.against(ViewDemands.layers(context, attachment.resolveView, least), cause);
        }
    }
}
