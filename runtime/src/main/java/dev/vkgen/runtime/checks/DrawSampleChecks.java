package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.rendering.RenderTarget;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.ViewedImage;
import org.jspecify.annotations.Nullable;

/** The sample counts of the bound graphics pipeline against the attachments of dynamic rendering. */
public final class DrawSampleChecks {
    private static final String SAMPLES = "pMultisampleState.rasterizationSamples";
    private static final String COUNTS = "pNext<VkAttachmentSampleCountInfoAMD>.";

    private DrawSampleChecks() {}

    public static void colors(CheckContext context) {
        Draw draw = withOneCount(context);
        if (draw != null && draw.pass().attachments.require(context)) {
            for (RenderTarget color : draw.pass().attachments.colors) {
                rasterizes(context, draw, color);
            }
        }
    }

    public static void depth(CheckContext context) {
        Draw draw = withOneCount(context);
        if (draw != null) {
            rasterizes(context, draw, draw.pass().attachments.depth);
        }
    }

    public static void stencil(CheckContext context) {
        Draw draw = withOneCount(context);
        if (draw != null) {
            rasterizes(context, draw, draw.pass().attachments.stencil);
        }
    }

    /** A draw whose attachments all have the samples that it rasterizes. */
    private static @Nullable Draw withOneCount(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        boolean applies = draw != null
                && draw.pipeline().output != null
                && draw.pipeline().colorSamples == null
                && !draw.names().renderToSingleSampled.isOn(context)
                && !draw.pass().isInCustomResolve(context);
        return applies ? draw : null;
    }

    private static void rasterizes(CheckContext context, Draw draw, RenderTarget target) {
        if (target.requireSamples(context) && hasSamples(context, draw) && target.samples != draw.pipeline().samples) {
            context.violation(draw.outputPath(SAMPLES)).member(draw.pass().path(target.samplesPath()));
        }
    }

    private static boolean hasSamples(CheckContext context, Draw draw) {
        if (draw.pipeline().samples == 0) {
            context.undecided(DrawChecks.DYNAMIC_STATE);
        }
        return draw.pipeline().samples != 0;
    }

    public static void renderedToSingleSampled(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        Rendering rendering = draw == null || draw.pipeline().output == null ? null : draw.pass().rendering;
        if (draw != null
                && rendering != null
                && rendering.rendersToSingleSampled
                && hasSamples(context, draw)
                && rendering.rasterizationSamples != draw.pipeline().samples) {
            context.violation(draw.outputPath(SAMPLES))
                    .member(draw.pass().sourcePath(rendering.singleSampledPath("rasterizationSamples")));
        }
    }

    public static void countedColors(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        int[] counts = draw == null ? null : draw.pipeline().colorSamples;
        if (draw == null || counts == null || !draw.pass().attachments.require(context)) {
            return;
        }
        RenderTarget[] colors = draw.pass().attachments.colors;
        for (int i = 0; i < Math.min(counts.length, colors.length); i++) {
            if (colors[i].requireSamples(context) && colors[i].samples != counts[i]) {
                context.violation(draw.outputPath(COUNTS + "pColorAttachmentSamples[" + i + "]"))
                        .member(draw.pass().path(colors[i].samplesPath()));
            }
        }
    }

    public static void countedDepth(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null) {
            counted(context, draw, draw.pass().attachments.depth);
        }
    }

    public static void countedStencil(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null) {
            counted(context, draw, draw.pass().attachments.stencil);
        }
    }

    private static void counted(CheckContext context, Draw draw, RenderTarget target) {
        if (draw.pipeline().colorSamples != null
                && target.requireSamples(context)
                && target.samples != draw.pipeline().depthStencilSamples) {
            context.violation(draw.outputPath(COUNTS + "depthStencilAttachmentSamples"))
                    .member(draw.pass().path(target.samplesPath()));
        }
    }

    public static void colorResolves(CheckContext context) {
        Draw draw = inCustomResolve(context);
        if (draw != null && draw.pass().attachments.require(context)) {
            for (RenderTarget color : draw.pass().attachments.colors) {
                resolves(context, draw, color);
            }
        }
    }

    public static void depthResolve(CheckContext context) {
        Draw draw = inCustomResolve(context);
        if (draw != null) {
            resolves(context, draw, draw.pass().attachments.depth);
        }
    }

    public static void stencilResolve(CheckContext context) {
        Draw draw = inCustomResolve(context);
        if (draw != null) {
            resolves(context, draw, draw.pass().attachments.stencil);
        }
    }

    private static @Nullable Draw inCustomResolve(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        return draw != null && draw.pipeline().output != null && draw.pass().isInCustomResolve(context) ? draw : null;
    }

    private static void resolves(CheckContext context, Draw draw, RenderTarget target) {
        if (target.isUsed && target.rendering == null) {
            context.undecided("it needs a resolve view, which a secondary command buffer does not inherit");
        }
        ViewedImage image = target.rendering != null && target.rendering.usesResolveView()
                ? target.rendering.resolveView.image(context)
                : null;
        if (target.rendering != null
                && image != null
                && hasSamples(context, draw)
                && image.samples != draw.pipeline().samples) {
            context.violation(draw.outputPath(SAMPLES))
                    .member(draw.pass().path(target.rendering.resolveView.path("image->samples")));
        }
    }
}
