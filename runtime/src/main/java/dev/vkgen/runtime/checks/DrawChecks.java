package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.pass.ImageLayouts;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.PipelineAttachments;
import dev.vkgen.runtime.rendering.AttachmentMapping;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.PassCompatibility;
import dev.vkgen.runtime.rendering.RenderTarget;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.ViewSlot;
import org.jspecify.annotations.Nullable;

/** The bound graphics pipeline against the pass in which it draws, but for formats and sample counts. */
public final class DrawChecks {
    static final String DYNAMIC_STATE = "it needs the value of a dynamic state";

    private DrawChecks() {}

    public static void pipelineIsBound(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state == null
                || state.pipelineHandle != 0
                || Draw.Symbols.of(context).shaderObject.isOn(context)) {
            return;
        }
        if (context.objects().seesEveryCall()) {
            context.violation("commandBuffer").conflict("no graphics pipeline is bound");
        } else {
            context.undecided("it needs to see every call that binds a pipeline");
        }
    }

    public static void noMeshStage(CheckContext context) {
        Draw draw = Draw.of(context);
        if (draw != null && (draw.pipeline().stages & draw.names().pipeline.meshStages) != 0) {
            context.violation(Draw.PIPELINE).conflict("it has a task or mesh stage");
        }
    }

    public static void onlyMeshStages(CheckContext context) {
        Draw draw = Draw.of(context);
        if (draw != null && (draw.pipeline().stages & draw.names().primitiveStages) != 0) {
            context.violation(Draw.PIPELINE).conflict("it has a vertex, tessellation or geometry stage");
        }
    }

    public static void compatibleRenderPass(CheckContext context) {
        Draw draw = Draw.of(context);
        if (draw == null || draw.pass().pass == null) {
            return;
        }
        PipelineAttachments own = draw.pipeline().shaders.pipeline().attachments;
        if (own.renderPass == 0) {
            context.violation(draw.shadersPath("renderPass"))
                    .member(draw.pass().sourcePath("renderPass"))
                    .conflict("the pipeline is for dynamic rendering");
        } else if (own.pass == null) {
            context.undecided("it needs the create info of the pipeline's render pass");
        } else {
            PassCompatibility.Difference difference = PassCompatibility.between(own.pass, draw.pass().pass);
            if (difference != null) {
                PassCompatibility.report(
                        context,
                        difference,
                        draw.shadersPath("renderPass"),
                        draw.pass().sourcePath("renderPass"));
            }
        }
    }

    public static void sameSubpass(CheckContext context) {
        Draw draw = Draw.of(context);
        if (draw == null || draw.pass().isDynamic()) {
            return;
        }
        PipelineAttachments own = draw.pipeline().shaders.pipeline().attachments;
        if (own.renderPass != 0 && own.subpassIndex != draw.pass().subpass) {
            context.violation(draw.shadersPath("subpass")).value("the current subpass", draw.pass().subpass);
        }
    }

    public static void noRenderPass(CheckContext context) {
        Draw draw = Draw.of(context);
        if (draw != null && draw.pass().isDynamic() && Draw.inRendering(context) == null) {
            context.violation(draw.shadersPath("renderPass")).conflict("the draw is in dynamic rendering");
        }
    }

    public static void sameViewMask(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        int own = draw == null ? 0 : draw.pipeline().shaders.pipeline().attachments.viewMask;
        if (draw != null && own != draw.pass().attachments.viewMask) {
            context.violation(draw.pass().path(draw.pass().attachments.viewMaskPath()))
                    .member(Draw.PIPELINE)
                    .value("the pipeline's viewMask", Integer.toUnsignedLong(own));
        }
    }

    public static void shadingRateFlag(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null && draw.pass().rendering != null) {
            flagFor(context, draw, draw.pass().rendering.shadingRate, draw.names().shadingRateFlag);
        }
    }

    public static void densityMapFlag(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw != null && draw.pass().rendering != null) {
            flagFor(context, draw, draw.pass().rendering.densityMap, draw.names().densityMapFlag);
        }
    }

    private static void flagFor(CheckContext context, Draw draw, ViewSlot view, long flag) {
        if (view.isSet() && (draw.pipeline().flags & flag) == 0) {
            context.violation(Draw.PIPELINE + "->flags").member(draw.pass().sourcePath(view.path()));
        }
    }

    public static void ditheringOfPass(CheckContext context) {
        dithering(context, true);
    }

    public static void ditheringOfPipeline(CheckContext context) {
        dithering(context, false);
    }

    private static void dithering(CheckContext context, boolean inPassAlone) {
        Draw draw = Draw.inRendering(context);
        if (draw == null || draw.pipeline().output == null) {
            return;
        }
        boolean inPass = (draw.renderingFlags() & draw.names().renderingDithering) != 0;
        boolean inPipeline = (draw.pipeline().flags & draw.names().ditheringFlag) != 0;
        if (inPass != inPipeline && inPass == inPassAlone) {
            context.violation(Draw.PIPELINE)
                    .conflict("only the " + (inPass ? "pass" : "pipeline") + " has legacy dithering");
        }
    }

    /** It is about the pass alone, and so holds for shader objects too. */
    public static void contentsAreInline(CheckContext context) {
        CurrentPass pass = CurrentPass.of(context);
        if (pass != null && pass.rendering != null) {
            RenderingSymbols names = pass.rendering.names;
            if ((pass.rendering.flags & names.renderingSecondary) != 0
                    && (pass.rendering.flags & names.renderingInline) == 0) {
                context.violation(pass.sourcePath("flags"));
            }
        }
    }

    public static void sameLocations(CheckContext context) {
        Draw draw = Draw.inRendering(context);
        if (draw == null || draw.pipeline().formats == null) {
            return;
        }
        AttachmentMapping own = draw.pipeline().locations;
        AttachmentMapping current = draw.pass().locations(context);
        int count = Math.min(draw.pipeline().formats.colors.length, draw.pass().attachments.colors.length);
        for (int i = 0; i < count && own.require(context) && current.require(context); i++) {
            if (own.color(i) != current.color(i)) {
                context.violation(Draw.PIPELINE)
                        .value("its location of color attachment " + i, Integer.toUnsignedLong(own.color(i)))
                        .value("the current location", Integer.toUnsignedLong(current.color(i)));
            }
        }
    }

    public static void readOnlyDepth(CheckContext context) {
        Draw draw = Draw.of(context);
        if (draw != null && draw.pipeline().writesDepth != Answer.NO) {
            readOnly(context, draw, true, draw.pipeline().writesDepth);
        }
    }

    public static void readOnlyStencil(CheckContext context) {
        Draw draw = Draw.of(context);
        if (draw != null && draw.pipeline().writesStencil != Answer.NO) {
            readOnly(context, draw, false, draw.pipeline().writesStencil);
        }
    }

    private static void readOnly(CheckContext context, Draw draw, boolean depth, Answer writes) {
        CurrentPass pass = draw.pass();
        RenderTarget target = depth ? pass.attachments.depth : pass.attachments.stencil;
        Reference reference = depthStencil(pass);
        if (!target.isUsed) {
            return;
        }
        if (reference == null && target.rendering == null) {
            context.undecided("it needs a layout that a secondary command buffer does not inherit");
            return;
        }
        boolean separate = reference != null && !depth && reference.hasStencilLayout();
        int layout = target.rendering != null
                ? target.rendering.layout
                : reference == null ? 0 : separate ? reference.stencilLayout() : reference.layout;
        if (!isReadOnly(draw.names().rendering.pass.layouts, layout, depth)) {
            return;
        }
        if (writes == Answer.UNKNOWN) {
            context.undecided(DYNAMIC_STATE);
            return;
        }
        String path = target.rendering != null
                ? target.rendering.path("imageLayout")
                : reference == null ? "" : separate ? reference.stencilLayoutPath() : reference.path("layout");
        context.violation(Draw.PIPELINE).member(pass.path(path)).conflict("it writes " + (depth ? "depth" : "stencil"));
    }

    private static @Nullable Reference depthStencil(CurrentPass pass) {
        return pass.pass == null ? null : pass.pass.pass.subpasses[pass.subpass].depthStencil;
    }

    private static boolean isReadOnly(ImageLayouts layouts, int layout, boolean depth) {
        return layout == layouts.readOnly
                || layout == layouts.depthStencilReadOnly
                || layout == (depth ? layouts.depthReadOnly : layouts.stencilReadOnly)
                || layout == (depth ? layouts.depthReadOnlyStencilAttachment : layouts.depthAttachmentStencilReadOnly);
    }
}
