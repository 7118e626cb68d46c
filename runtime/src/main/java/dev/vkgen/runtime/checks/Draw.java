package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.pipeline.LinkedPipeline;
import dev.vkgen.runtime.pipeline.NamedStruct;
import dev.vkgen.runtime.pipeline.PipelineSymbols;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.support.Catalog;
import org.jspecify.annotations.Nullable;

/** The bound graphics pipeline and the current pass of the draw in hand. It is made once for all draws that share both. */
record Draw(Symbols names, LinkedPipeline pipeline, CurrentPass pass) {
    /** The path of the bound pipeline from the call. */
    static final String PIPELINE = "commandBuffer->pipeline";

    /** What the checks of draws ask about, looked up once for each catalog. */
    static final class Symbols {
        final PipelineSymbols pipeline;
        final RenderingSymbols rendering;
        final Capability unusedAttachments;
        final Capability renderToSingleSampled;
        final Capability shaderObject;
        final long primitiveStages;
        final long shadingRateFlag;
        final long densityMapFlag;
        final long ditheringFlag;
        final long renderingDithering;

        private Symbols(Catalog catalog) {
            pipeline = PipelineSymbols.of(catalog);
            rendering = RenderingSymbols.of(catalog);
            unusedAttachments = new Capability(catalog, "dynamicRenderingUnusedAttachments");
            renderToSingleSampled = new Capability(catalog, "multisampledRenderToSingleSampled");
            shaderObject = new Capability(catalog, "shaderObject");
            primitiveStages = pipeline.vertexStage | pipeline.tessellationStages | pipeline.stages("GEOMETRY_BIT");
            shadingRateFlag = pipeline.flag("RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT");
            densityMapFlag = pipeline.flag("RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT");
            ditheringFlag = pipeline.flag("ENABLE_LEGACY_DITHERING_BIT");
            renderingDithering =
                    NamedStruct.bits(catalog, "VkRenderingFlagBits", "VK_RENDERING_ENABLE_LEGACY_DITHERING_BIT");
        }

        static Symbols of(CheckContext context) {
            Catalog catalog = context.frame().type().catalog();
            Symbols known = catalog.kept(Symbols.class);
            return known != null ? known : catalog.keep(Symbols.class, new Symbols(catalog));
        }
    }

    /** Null where no pipeline is bound or no pass has begun; and where too little is known, which is undecided. */
    static @Nullable Draw of(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state == null) {
            return null;
        }
        if (state.view instanceof Draw known) {
            return known;
        }
        LinkedPipeline pipeline = LinkedPipeline.of(GraphicsPipeline.of(state.pipeline));
        if (pipeline == null && (state.pipelineHandle != 0 || !context.objects().seesEveryCall())) {
            context.undecided("it needs the create info of the bound pipeline");
        }
        CurrentPass pass = pipeline == null ? null : CurrentPass.of(context);
        if (pipeline == null || pass == null) {
            return null;
        }
        Draw draw = new Draw(Symbols.of(context), pipeline, pass);
        state.view = draw;
        return draw;
    }

    /** Like {@link #of}, but null unless both the pass and the pipeline are for dynamic rendering. */
    static @Nullable Draw inRendering(CheckContext context) {
        Draw draw = of(context);
        return draw != null && draw.pass.isDynamic() && draw.pipeline.shaders.pipeline().attachments.renderPass == 0
                ? draw
                : null;
    }

    /** The path of a member of the create info that gives the pipeline's render pass and view mask. */
    String shadersPath(String member) {
        return PIPELINE + "->" + pipeline.shaders.path() + member;
    }

    /** The path of a member of the create info that gives the pipeline's output state. */
    String outputPath(String member) {
        return PIPELINE + "->" + (pipeline.output == null ? "" : pipeline.output.path()) + member;
    }

    /** The flags with which dynamic rendering was begun or inherited. */
    long renderingFlags() {
        return pass.rendering != null
                ? pass.rendering.flags
                : pass.inheritance != null ? pass.inheritance.renderingFlags : 0;
    }
}
