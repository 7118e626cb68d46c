package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.rendering.Area;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingDeviceNames;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.ViewSlot;

/** The fragment density map and the shading rate attachment of dynamic rendering. */
public final class RenderingMapChecks {
    private RenderingMapChecks() {}

    public static void othersAreSubsampled(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (!rendering.densityMap.isSet() || rendering.names.device.nonSubsampledImages.isOn(context)) {
            return;
        }
        for (RenderingAttachment attachment : rendering.all(context)) {
            requireSubsampled(context, rendering, attachment.view);
            if (attachment.usesResolveView()) {
                requireSubsampled(context, rendering, attachment.resolveView);
            }
        }
    }

    public static void densityLayersOfViews(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (rendering.viewMask != 0) {
            ViewDemands.against(
                    ViewDemands.layers(context, rendering.densityMap, ViewDemands.layersOf(rendering.viewMask)),
                    "viewMask");
        }
    }

    /** An early wording, which asks for one layer fewer than {@link #densityLayersOfViews}. */
    public static void densityLayersBeforeLastView(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (rendering.viewMask != 0) {
            ViewDemands.against(
                    ViewDemands.layers(context, rendering.densityMap, ViewDemands.layersOf(rendering.viewMask) - 1),
                    "viewMask");
        }
    }

    public static void densityLayers(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (rendering.viewMask == 0 && (rendering.flags & rendering.names.renderingPerLayerDensity) == 0) {
            ViewDemands.against(ViewDemands.oneLayer(context, rendering.densityMap), "viewMask");
        } else if (rendering.viewMask == 0 && rendering.densityMap.isSet()) {
            context.undecided("the flags ask for a density map for each layer, which the sentence does not foresee");
        }
    }

    public static void densityWidth(CheckContext context) {
        densitySize(context, Axis.X, false);
    }

    public static void densityHeight(CheckContext context) {
        densitySize(context, Axis.Y, false);
    }

    public static void densityWidthPerDevice(CheckContext context) {
        densitySize(context, Axis.X, true);
    }

    public static void densityHeightPerDevice(CheckContext context) {
        densitySize(context, Axis.Y, true);
    }

    public static void densityMapHasOneRole(CheckContext context) {
        requireOneRole(context, Rendering.of(context).densityMap);
    }

    public static void densitySwizzle(CheckContext context) {
        ViewDemands.identitySwizzle(context, Rendering.of(context).densityMap);
    }

    public static void shadingRateWidth(CheckContext context) {
        shadingRateSize(context, Axis.X, false);
    }

    public static void shadingRateHeight(CheckContext context) {
        shadingRateSize(context, Axis.Y, false);
    }

    public static void shadingRateWidthPerDevice(CheckContext context) {
        shadingRateSize(context, Axis.X, true);
    }

    public static void shadingRateHeightPerDevice(CheckContext context) {
        shadingRateSize(context, Axis.Y, true);
    }

    public static void shadingRateLayers(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (rendering.viewMask == 0) {
            ViewDemands.against(
                    ViewDemands.oneLayerOr(context, rendering.shadingRate, rendering.layerCount), "layerCount");
        }
    }

    public static void shadingRateLayersOfViews(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (rendering.viewMask != 0) {
            ViewDemands.against(
                    ViewDemands.oneLayerOr(context, rendering.shadingRate, ViewDemands.layersOf(rendering.viewMask)),
                    "viewMask");
        }
    }

    /** An early wording, which asks for one layer fewer than {@link #shadingRateLayersOfViews}. */
    public static void shadingRateLayersBeforeLastView(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        if (rendering.viewMask != 0) {
            ViewDemands.against(
                    ViewDemands.oneLayerOr(
                            context, rendering.shadingRate, ViewDemands.layersOf(rendering.viewMask) - 1),
                    "viewMask");
        }
    }

    public static void shadingRateHasOneRole(CheckContext context) {
        requireOneRole(context, Rendering.of(context).shadingRate);
    }

    public static void shadingRateIsNotDensityMap(CheckContext context) {
        Rendering rendering = Rendering.of(context);
        requireDistinct(context, rendering.shadingRate, rendering.densityMap);
    }

    public static void shadingRateSwizzle(CheckContext context) {
        ViewDemands.identitySwizzle(context, Rendering.of(context).shadingRate);
    }

    public static void shadingRateUsage(CheckContext context) {
        ViewDemands.usage(
                context, StructInHand.view(context, "imageView"), RenderingSymbols.of(context).image.shadingRateUsage);
    }

    public static void densityUsage(CheckContext context) {
        ViewDemands.usage(
                context, StructInHand.view(context, "imageView"), RenderingSymbols.of(context).image.densityMapUsage);
    }

    public static void densityMapIsNotSubsampled(CheckContext context) {
        ViewDemands.flag(
                context, StructInHand.view(context, "imageView"), RenderingSymbols.of(context).image.subsampled, false);
    }

    public static void densityLayersNeedMultiview(CheckContext context) {
        RenderingDeviceNames device = RenderingSymbols.of(context).device;
        if (!device.multiview.isOn(context) && !device.version11.isOn(context)) {
            ViewDemands.oneLayer(context, StructInHand.view(context, "imageView"));
        }
    }

    /** An early wording, for which the extension will do in place of the feature. */
    public static void densityLayersNeedMultiviewExtension(CheckContext context) {
        if (!RenderingSymbols.of(context).device.multiviewExtension.isOn(context)) {
            densityLayersNeedMultiview(context);
        }
    }

    private static void requireSubsampled(CheckContext context, Rendering rendering, ViewSlot slot) {
        Context.Violation violation = ViewDemands.flag(context, slot, rendering.names.image.subsampled, true);
        if (violation != null) {
            violation.member(rendering.densityMap.path()).allowedBy(rendering.names.device.nonSubsampledImages.name());
        }
    }

    private static void densitySize(CheckContext context, Axis axis, boolean ofDeviceGroup) {
        Rendering rendering = Rendering.of(context);
        Area area = rendering.densityMap.isSet() ? rendering.areas.farthest(context, axis, ofDeviceGroup) : null;
        if (area != null) {
            requireTexels(
                    context,
                    rendering.densityMap,
                    area,
                    axis,
                    ViewDemands.densityTexels(context, axis, area.end(axis)));
        }
    }

    private static void shadingRateSize(CheckContext context, Axis axis, boolean ofDeviceGroup) {
        Rendering rendering = Rendering.of(context);
        Area area = rendering.shadingRate.isSet() ? rendering.areas.farthest(context, axis, ofDeviceGroup) : null;
        ImageView view = area == null ? null : rendering.shadingRate.view(context);
        if (area != null && view != null && ViewDemands.shadingRateMustCover(context, view.baseMipLevel)) {
            requireTexels(
                    context,
                    rendering.shadingRate,
                    area,
                    axis,
                    ViewDemands.texels(area.end(axis), rendering.texelSize(axis)));
        }
    }

    private static void requireTexels(CheckContext context, ViewSlot slot, Area area, Axis axis, long least) {
        Context.Violation violation = ViewDemands.size(context, slot, axis, least);
        if (violation != null) {
            violation.value(area.path(), area);
        }
    }

    private static void requireOneRole(CheckContext context, ViewSlot map) {
        if (!map.isSet()) {
            return;
        }
        for (RenderingAttachment attachment : Rendering.of(context).all(context)) {
            requireDistinct(context, map, attachment.view);
            if (attachment.usesResolveView()) {
                requireDistinct(context, map, attachment.resolveView);
            }
        }
    }

    private static void requireDistinct(CheckContext context, ViewSlot slot, ViewSlot other) {
        if (slot.isSet() && slot.handle == other.handle) {
            context.violation(slot.path()).member(other.path());
        }
    }
}
