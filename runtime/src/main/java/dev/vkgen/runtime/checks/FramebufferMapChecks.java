package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;
import org.jspecify.annotations.Nullable;

/** The views of a framebuffer that are a fragment density map or a shading rate attachment. */
public final class FramebufferMapChecks {
    private FramebufferMapChecks() {}

    public static void densityMapIsNotSubsampled(CheckContext context) {
        ViewSlot map = densityMap(context);
        if (map != null) {
            ViewDemands.flag(context, map, Framebuffer.of(context).names.image.subsampled, false);
        }
    }

    public static void othersAreSubsampled(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        Capability waiver = framebuffer.names.device.nonSubsampledImages;
        ViewSlot map = waiver.isOn(context) ? null : densityMap(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            Context.Violation violation = map == null || slot.index == map.index
                    ? null
                    : ViewDemands.flag(context, slot, framebuffer.names.image.subsampled, true);
            if (violation != null) {
                violation.allowedBy(waiver.name());
            }
        }
    }

    public static void densityMapLayers(CheckContext context) {
        ViewSlot map = densityMap(context);
        StoredPass pass = map == null ? null : Framebuffer.of(context).pass(context);
        if (map != null && pass != null && pass.viewMasks == 0) {
            ViewDemands.oneLayer(context, map);
        } else if (map != null && pass != null) {
            layersOfViews(context, map, pass);
        }
    }

    public static void densityMapWidth(CheckContext context) {
        densityMapSize(context, Axis.X);
    }

    public static void densityMapHeight(CheckContext context) {
        densityMapSize(context, Axis.Y);
    }

    public static void layersWithDensityPerLayer(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        StoredPass pass = framebuffer.pass(context);
        Limit most = framebuffer.names.device.maxDensityLayers;
        if (pass != null
                && (pass.pass.flags & framebuffer.names.passPerLayerDensity) != 0
                && most.require(context)
                && framebuffer.layers > most.value(context)) {
            context.violation("layers").member("renderPass->flags").value(most.name(), most.value(context));
        }
    }

    public static void shadingRateLayersOfViews(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            StoredPass pass = framebuffer.pass(context);
            if (pass != null && pass.viewMasks != 0 && pass.uses(slot.index, Role.SHADING_RATE.bit)) {
                layersOfViews(context, slot, pass);
            }
        }
    }

    /** The sentence asks for more layers than the framebuffer has, and its twin for imageless ones for as many. */
    public static void shadingRateLayers(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            StoredPass pass = framebuffer.pass(context);
            if (pass != null && pass.viewMasks == 0 && pass.uses(slot.index, Role.SHADING_RATE.bit)) {
                ViewDemands.against(ViewDemands.oneLayerOr(context, slot, framebuffer.layers), "layers");
                ViewedImage image = slot.image(context);
                if (image != null && image.layerCount > 1 && image.layerCount == framebuffer.layers) {
                    context.undecided(
                            "it has just as many layers as the framebuffer, which the sentence may not mean to forbid");
                }
            }
        }
    }

    public static void shadingRateWidth(CheckContext context) {
        shadingRateSize(context, Axis.X);
    }

    public static void shadingRateHeight(CheckContext context) {
        shadingRateSize(context, Axis.Y);
    }

    private static void layersOfViews(CheckContext context, ViewSlot slot, StoredPass pass) {
        Context.Violation violation = ViewDemands.oneLayerOr(context, slot, ViewDemands.layersOf(pass.viewMasks));
        if (violation != null) {
            violation.member("renderPass->" + pass.withLastView().viewMaskPath());
        }
    }

    private static void densityMapSize(CheckContext context, Axis axis) {
        ViewSlot map = densityMap(context);
        if (map != null) {
            long least = ViewDemands.densityTexels(
                    context, axis, Framebuffer.of(context).size(axis));
            ViewDemands.against(ViewDemands.size(context, map, axis, least), axis.extent);
        }
    }

    private static void shadingRateSize(CheckContext context, Axis axis) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            StoredPass pass = framebuffer.pass(context);
            ImageView view = pass != null && pass.uses(slot.index, Role.SHADING_RATE.bit) ? slot.view(context) : null;
            if (pass != null && view != null && ViewDemands.shadingRateMustCover(context, view.baseMipLevel)) {
                context.countReads(pass.size);
                long least = ViewDemands.texels(framebuffer.size(axis), pass.largestTexel(slot.index, axis));
                ViewDemands.against(ViewDemands.size(context, slot, axis, least), axis.extent);
            }
        }
    }

    private static @Nullable ViewSlot densityMap(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        ViewSlot[] views = framebuffer.views(context);
        StoredPass pass = views.length == 0 ? null : framebuffer.pass(context);
        int index = pass == null ? -1 : pass.pass.chain.densityMap;
        return index >= 0 && index < views.length ? views[index] : null;
    }
}
