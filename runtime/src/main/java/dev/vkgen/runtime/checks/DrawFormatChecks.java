package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.LinkedPipeline.AttachmentFormats;
import dev.vkgen.runtime.rendering.Attachments;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.RenderTarget;
import dev.vkgen.runtime.rendering.ViewSlot;
import org.jspecify.annotations.Nullable;

/** The formats of the bound graphics pipeline against the attachments of dynamic rendering, and their resolve views. */
public final class DrawFormatChecks {
    private static final int DEPTH = -1;
    private static final int STENCIL = -2;

    private DrawFormatChecks() {}

    /** The three rules that each kind of attachment has. */
    private enum Demand {
        /** Where there is no view, the format is undefined. */
        NONE_WITHOUT_VIEW,
        /** Where there is a view, the format is its own. */
        SAME,
        /** The same, or undefined. It takes the place of the other two where attachments may go unused. */
        SAME_OR_NONE
    }

    public static void colorCount(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null) {
            count(context, draw, draw.pipeline().formats);
        }
    }

    public static void colorsWithoutView(CheckContext context) {
        colors(context, Demand.NONE_WITHOUT_VIEW, false);
    }

    public static void colorsSame(CheckContext context) {
        colors(context, Demand.SAME, false);
    }

    public static void colorsSameOrUnused(CheckContext context) {
        colors(context, Demand.SAME_OR_NONE, false);
    }

    public static void depthWithoutView(CheckContext context) {
        single(context, Demand.NONE_WITHOUT_VIEW, false, DEPTH);
    }

    public static void depthSame(CheckContext context) {
        single(context, Demand.SAME, false, DEPTH);
    }

    public static void depthSameOrUnused(CheckContext context) {
        single(context, Demand.SAME_OR_NONE, false, DEPTH);
    }

    public static void stencilWithoutView(CheckContext context) {
        single(context, Demand.NONE_WITHOUT_VIEW, false, STENCIL);
    }

    public static void stencilSame(CheckContext context) {
        single(context, Demand.SAME, false, STENCIL);
    }

    public static void stencilSameOrUnused(CheckContext context) {
        single(context, Demand.SAME_OR_NONE, false, STENCIL);
    }

    public static void resolveCount(CheckContext context) {
        Draw draw = withCustomResolve(context);
        if (draw != null) {
            count(context, draw, draw.pipeline().resolveFormats);
        }
    }

    public static void colorResolvesWithoutView(CheckContext context) {
        colors(context, Demand.NONE_WITHOUT_VIEW, true);
    }

    public static void colorResolvesSame(CheckContext context) {
        colors(context, Demand.SAME, true);
    }

    public static void colorResolvesSameOrUnused(CheckContext context) {
        colors(context, Demand.SAME_OR_NONE, true);
    }

    public static void depthResolveWithoutView(CheckContext context) {
        single(context, Demand.NONE_WITHOUT_VIEW, true, DEPTH);
    }

    public static void depthResolveSame(CheckContext context) {
        single(context, Demand.SAME, true, DEPTH);
    }

    public static void depthResolveSameOrUnused(CheckContext context) {
        single(context, Demand.SAME_OR_NONE, true, DEPTH);
    }

    public static void stencilResolveWithoutView(CheckContext context) {
        single(context, Demand.NONE_WITHOUT_VIEW, true, STENCIL);
    }

    public static void stencilResolveSame(CheckContext context) {
        single(context, Demand.SAME, true, STENCIL);
    }

    public static void stencilResolveSameOrUnused(CheckContext context) {
        single(context, Demand.SAME_OR_NONE, true, STENCIL);
    }

    public static void hasResolveFormats(CheckContext context) {
        Draw draw = withCustomResolve(context);
        if (draw != null && isExact(context, draw) && draw.pipeline().resolveFormats == null) {
            context.violation(Draw.PIPELINE).conflict("only the pass has a custom resolve");
        }
    }

    public static void hasNoResolveFormats(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null
                && draw.pipeline().resolveFormats != null
                && isExact(context, draw)
                && !hasCustomResolve(draw)) {
            context.violation(Draw.PIPELINE).conflict("only the pipeline has a custom resolve");
        }
    }

    public static void resolvesInCustomResolve(CheckContext context) {
        Draw draw = withCustomResolve(context);
        if (draw != null && draw.pass().isInCustomResolve(context) && !draw.pipeline().isCustomResolve) {
            context.violation(Draw.PIPELINE).conflict("it does not set customResolve");
        }
    }

    public static void rendersBeforeCustomResolve(CheckContext context) {
        Draw draw = withCustomResolve(context);
        if (draw != null && !draw.pass().isInCustomResolve(context) && draw.pipeline().isCustomResolve) {
            context.violation(Draw.PIPELINE).conflict("it sets customResolve");
        }
    }

    public static void testedDepthHasFormat(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null) {
            testedHasFormat(context, draw, DEPTH, draw.pipeline().testsDepth);
        }
    }

    public static void writtenDepthHasFormat(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null) {
            testedHasFormat(context, draw, DEPTH, draw.pipeline().writesDepth);
        }
    }

    public static void testedStencilHasFormat(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null) {
            testedHasFormat(context, draw, STENCIL, draw.pipeline().testsStencil);
        }
    }

    private static void testedHasFormat(CheckContext context, Draw draw, int place, Answer tested) {
        AttachmentFormats formats = draw.pipeline().formats;
        RenderTarget target = target(draw.pass().attachments, place);
        long undefined = draw.names().pipeline.formatUndefined;
        if (formats == null
                || !target.isUsed
                || format(formats, place) != undefined
                || draw.pass().isInCustomResolve(context)) {
            return;
        }
        if (tested == Answer.YES) {
            report(context, draw, formats, place, target.formatPath());
        } else if (tested == Answer.UNKNOWN) {
            context.undecided(DrawChecks.DYNAMIC_STATE);
        } else if (formats.depth == undefined && formats.stencil == undefined) {
            context.undecided("without those formats, the pipeline's depth and stencil state is not read");
        }
    }

    private static @Nullable Draw withCustomResolve(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        return draw != null && draw.pipeline().output != null && hasCustomResolve(draw) ? draw : null;
    }

    private static boolean hasCustomResolve(Draw draw) {
        return (draw.renderingFlags() & draw.names().rendering.renderingCustomResolve) != 0
                || (draw.pass().inheritance != null && draw.pass().inheritance.customResolve != null);
    }

    /** Whether the pipeline must name just the attachments that the pass has. */
    private static boolean isExact(CheckContext context, Draw draw) {
        return !draw.names().unusedAttachments.isOn(context);
    }

    private static void count(CheckContext context, Draw draw, @Nullable AttachmentFormats formats) {
        Attachments current = draw.pass().attachments;
        if (formats != null && formats.colors.length != current.colorCount && isExact(context, draw)) {
            context.violation(draw.pass().path(current.colorCountPath()))
                    .member(Draw.PIPELINE)
                    .value("the pipeline's colorAttachmentCount", formats.colors.length);
        }
    }

    private static void colors(CheckContext context, Demand demand, boolean resolves) {
        Draw draw = resolves ? withCustomResolve(context) : Draw.inRendering(context);
        AttachmentFormats formats = formats(context, draw, demand, resolves);
        if (draw != null && formats != null && draw.pass().attachments.require(context)) {
            for (int i = 0; i < Math.min(formats.colors.length, draw.pass().attachments.colors.length); i++) {
                compare(context, draw, formats, demand, resolves, i);
            }
        }
    }

    private static void single(CheckContext context, Demand demand, boolean resolves, int place) {
        Draw draw = resolves ? withCustomResolve(context) : Draw.inRendering(context);
        AttachmentFormats formats = formats(context, draw, demand, resolves);
        if (draw != null && formats != null) {
            compare(context, draw, formats, demand, resolves, place);
        }
    }

    /** Null where the rule does not apply. */
    private static @Nullable AttachmentFormats formats(
            CheckContext context, @Nullable Draw draw, Demand demand, boolean resolves) {
        if (draw == null || isExact(context, draw) == (demand == Demand.SAME_OR_NONE)) {
            return null;
        }
        return resolves ? draw.pipeline().resolveFormats : draw.pipeline().formats;
    }

    private static void compare(
            CheckContext context, Draw draw, AttachmentFormats formats, Demand demand, boolean resolves, int place) {
        int own = format(formats, place);
        Attachments inherited = draw.pass().inheritance == null ? null : draw.pass().inheritance.customResolve;
        if (resolves && inherited != null && place >= inherited.colors.length) {
            return;
        }
        RenderTarget target = target(resolves && inherited != null ? inherited : draw.pass().attachments, place);
        ViewSlot resolve = resolves && target.rendering != null ? target.rendering.resolveView : null;
        boolean isUsed = target.isUsed;
        if (resolves && inherited == null) {
            isUsed = target.rendering != null
                    && target.rendering.usesResolveView()
                    && target.rendering.resolveView.isSet();
        }
        boolean isUndefined = own == draw.names().pipeline.formatUndefined;
        boolean broken;
        if (demand == Demand.NONE_WITHOUT_VIEW || !isUsed) {
            // An attachment that is resolved to an external format may have no view of its own.
            boolean isImplicit = target.rendering != null && target.rendering.resolvesToExternalFormat();
            broken = demand == Demand.NONE_WITHOUT_VIEW && !isUsed && !isUndefined && !isImplicit;
        } else if (demand == Demand.SAME_OR_NONE && isUndefined) {
            broken = false;
        } else if (resolve != null) {
            ImageView view = resolve.view(context);
            broken = view != null && view.format != own;
        } else {
            broken = target.requireFormat(context) && target.format != own;
        }
        if (broken) {
            report(
                    context,
                    draw,
                    formats,
                    place,
                    resolve == null ? target.formatPath() : isUsed ? resolve.path("format") : resolve.path());
        }
    }

    private static void report(CheckContext context, Draw draw, AttachmentFormats formats, int place, String current) {
        String member = place == DEPTH
                ? "depthAttachmentFormat"
                : place == STENCIL ? "stencilAttachmentFormat" : "pColorAttachmentFormats[" + place + "]";
        String path = Draw.PIPELINE + "->" + formats.path + member;
        context.violation(path)
                .member(draw.pass().path(current))
                .conflict(
                        format(formats, place) == draw.names().pipeline.formatUndefined
                                ? "the pipeline has no format for it"
                                : "");
    }

    private static int format(AttachmentFormats formats, int place) {
        return place == DEPTH ? formats.depth : place == STENCIL ? formats.stencil : formats.colors[place];
    }

    private static RenderTarget target(Attachments attachments, int place) {
        return place == DEPTH ? attachments.depth : place == STENCIL ? attachments.stencil : attachments.colors[place];
    }
}
