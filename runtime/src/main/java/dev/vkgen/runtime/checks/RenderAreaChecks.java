package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.pass.Span;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.Area;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.PassBegin;
import dev.vkgen.runtime.rendering.RenderAreas;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The render area against the views of dynamic rendering, and against its parts in either kind of pass. */
public final class RenderAreaChecks {
    private RenderAreaChecks() {}

    public static void viewWidth(CheckContext context) {
        viewsCover(context, Axis.X, false);
    }

    public static void viewHeight(CheckContext context) {
        viewsCover(context, Axis.Y, false);
    }

    public static void viewWidthPerDevice(CheckContext context) {
        viewsCover(context, Axis.X, true);
    }

    public static void viewHeightPerDevice(CheckContext context) {
        viewsCover(context, Axis.Y, true);
    }

    public static void holdsAreasOfViews(CheckContext context) {
        RenderAreas areas = Objects.requireNonNull(around(context));
        for (Area area : areas.perView(context)) {
            if (!areas.own.contains(area)) {
                context.violation(area.path()).value("the view's area", area).value("renderArea", areas.own);
            }
        }
    }

    public static void stripesCover(CheckContext context) {
        RenderAreas areas = Objects.requireNonNull(around(context));
        Area[] stripes = areas.hasStripes ? areas.stripes(context) : null;
        if (stripes == null) {
            return;
        }
        // Read as unsigned, the pixels of one rectangle fit.
        long left = areas.own.width() * areas.own.height();
        for (Area stripe : stripes) {
            Area inside = stripe.clip(areas.own);
            long pixels = inside.width() * inside.height();
            left = Long.compareUnsigned(pixels, left) < 0 ? left - pixels : 0;
        }
        if (left != 0) {
            context.violation("renderArea")
                    .value("renderArea", areas.own)
                    .conflict("the stripes leave at least " + Long.toUnsignedString(left) + " of its pixels out");
            return;
        }
        for (Area stripe : stripes) {
            if (earlierOverlap(context, stripes, stripe) != null) {
                context.undecided("the stripes overlap");
                return;
            }
        }
    }

    /** One release has these two rules as one. */
    public static void holdsAreasOfViewsAndStripesCover(CheckContext context) {
        holdsAreasOfViews(context);
        stripesCover(context);
    }

    public static void stripesAreApart(CheckContext context) {
        Area[] stripes = RenderAreas.stripesOf(
                RenderingSymbols.of(context), context.frame().address());
        if (stripes == null) {
            context.undecided(Span.UNREADABLE);
            return;
        }
        for (Area stripe : stripes) {
            Area other = earlierOverlap(context, stripes, stripe);
            if (other != null) {
                context.violation(stripe.path() + ".stripeArea")
                        .value("stripeArea", stripe)
                        .value(other.path() + ".stripeArea", other);
            }
        }
    }

    public static void stripeWidth(CheckContext context) {
        stripeSize(context, Axis.X);
    }

    public static void stripeHeight(CheckContext context) {
        stripeSize(context, Axis.Y);
    }

    private static void stripeSize(CheckContext context, Axis axis) {
        RenderingSymbols names = RenderingSymbols.of(context);
        long rect = context.frame().address()
                + StructInHand.field(context, "stripeArea").offset();
        Area stripe = Area.at(names, rect, "stripeArea", -1);
        RenderAreas areas = around(context);
        Limit granularity = names.device.stripeGranularity(axis);
        if ((areas != null && stripe.end(axis) == areas.own.size(axis)) || !granularity.require(context)) {
            return;
        }
        long step = granularity.value(context);
        if (step != 0 && stripe.size(axis) % step == 0) {
            return;
        }
        if (areas == null || stripe.end(axis) == areas.own.end(axis)) {
            context.undecided("it may be the last stripe of a render area that is not given, or has an offset");
        } else {
            context.violation("stripeArea.extent." + axis.extent)
                    .value(granularity.name(), step)
                    .value("renderArea", areas.own);
        }
    }

    private static @Nullable Area earlierOverlap(CheckContext context, Area[] stripes, Area stripe) {
        context.countReads(stripe.index());
        for (int i = 0; i < stripe.index(); i++) {
            if (!stripe.clip(stripes[i]).isEmpty()) {
                return stripes[i];
            }
        }
        return null;
    }

    /** Those of the struct in hand, or of the one that leads to it; null if neither begins a render pass instance. */
    private static @Nullable RenderAreas around(CheckContext context) {
        Rendering rendering = Rendering.around(context);
        Frame begin = rendering == null ? PassBegin.frameAround(context) : null;
        return rendering != null ? rendering.areas : begin == null ? null : PassBegin.at(context, begin).areas;
    }

    private static void viewsCover(CheckContext context, Axis axis, boolean ofDeviceGroup) {
        Rendering rendering = Rendering.of(context);
        Area area = rendering.areas.farthest(context, axis, ofDeviceGroup);
        if (area == null) {
            return;
        }
        for (RenderingAttachment attachment : rendering.all(context)) {
            Context.Violation violation = ViewDemands.size(context, attachment.view, axis, area.end(axis));
            if (violation != null) {
                violation.value(area.path(), area);
            }
        }
    }
}
