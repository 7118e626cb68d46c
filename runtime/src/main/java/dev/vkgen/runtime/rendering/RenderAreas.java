package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Span;
import org.jspecify.annotations.Nullable;

/** The rectangles of a {@code VkRenderPassBeginInfo} or {@code VkRenderingInfo}, and of its chain. */
public final class RenderAreas {
    /** The member {@code renderArea}. */
    public final Area own;
    /** Whether a device group gives areas, so that {@link #own} is ignored. */
    public final boolean isPerDevice;

    /** Each of these arrays is null if it cannot be read. */
    private final Area @Nullable [] perDevice;

    private final Area @Nullable [] perView;
    private final Area @Nullable [] stripes;
    private final Area[] whole;

    /** Whether a {@code VkRenderPassStripeBeginInfoARM} is chained. */
    public final boolean hasStripes;

    RenderAreas(RenderingSymbols names, long info, int areaOffset) {
        BeginOffsets at = names.beginOffsets;
        own = Area.at(names, info + areaOffset, "renderArea", -1);
        perDevice = read(names, at.deviceGroup.in(info), at.deviceAreas, 0, at.deviceAreasPath);
        perView = read(names, at.perView.in(info), at.viewAreas, 0, at.viewAreasPath);
        long striped = at.striped.in(info);
        stripes = stripesOf(names, striped);
        hasStripes = striped != 0;
        isPerDevice = perDevice == null || perDevice.length > 0;
        whole = isPerDevice ? Area.NONE : new Area[] {own};
    }

    /** The areas in a {@code VkRenderPassStripeBeginInfoARM}; null if they cannot be read. */
    public static Area @Nullable [] stripesOf(RenderingSymbols names, long struct) {
        BeginOffsets at = names.beginOffsets;
        return read(names, struct, at.stripes, at.stripeArea, "pStripeInfos");
    }

    /** The areas that count, if they are of the kind asked for: those of a device group, or the struct's own. */
    public Area[] inEffect(CheckContext context, boolean ofDeviceGroup) {
        return ofDeviceGroup ? readable(context, perDevice) : whole;
    }

    /** Of {@link #inEffect}, the one that reaches farthest; null if there is none. */
    public @Nullable Area farthest(CheckContext context, Axis axis, boolean ofDeviceGroup) {
        Area farthest = null;
        for (Area area : inEffect(context, ofDeviceGroup)) {
            farthest = farthest == null || area.end(axis) > farthest.end(axis) ? area : farthest;
        }
        return farthest;
    }

    public Area[] perView(CheckContext context) {
        return readable(context, perView);
    }

    /** Null if they cannot be read, which leaves the rule undecided. */
    public Area @Nullable [] stripes(CheckContext context) {
        readable(context, stripes);
        return stripes;
    }

    private static Area[] readable(CheckContext context, Area @Nullable [] areas) {
        if (areas == null) {
            context.undecided(Span.UNREADABLE);
        }
        return areas == null ? Area.NONE : areas;
    }

    private static Area @Nullable [] read(RenderingSymbols names, long struct, Span span, int offset, String path) {
        int length = span.length(struct);
        if (length <= 0) {
            return length < 0 ? null : Area.NONE;
        }
        Area[] areas = new Area[length];
        for (int i = 0; i < length; i++) {
            areas[i] = Area.at(names, span.element(struct, i) + offset, path, i);
        }
        return areas;
    }
}
