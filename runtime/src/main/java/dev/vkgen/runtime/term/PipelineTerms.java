package dev.vkgen.runtime.term;

import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.pipeline.PipelineSymbols;
import dev.vkgen.runtime.pipeline.Subset;
import dev.vkgen.runtime.predicate.FormatSupport;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Formats;

/** The state of a graphics pipeline, which each term takes as the address of a create info in the input. */
public final class PipelineTerms {
    private PipelineTerms() {}

    static long truth(Answer answer) {
        return answer == Answer.UNKNOWN ? Unknown.because(GraphicsPipeline.UNSETTLED) : Truth.of(answer == Answer.YES);
    }

    public static long requiresVertexInput(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).requires(Subset.VERTEX_INPUT));
    }

    public static long requiresPreRasterization(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).requires(Subset.PRE_RASTERIZATION));
    }

    public static long requiresFragmentShader(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).requires(Subset.FRAGMENT_SHADER));
    }

    public static long requiresFragmentOutput(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).requires(Subset.FRAGMENT_OUTPUT));
    }

    /** Whether it or a library gives that state. */
    public static long includesVertexInput(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).includes(Subset.VERTEX_INPUT));
    }

    public static long includesPreRasterization(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).includes(Subset.PRE_RASTERIZATION));
    }

    public static long includesFragmentShader(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).includes(Subset.FRAGMENT_SHADER));
    }

    public static long includesFragmentOutput(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).includes(Subset.FRAGMENT_OUTPUT));
    }

    /** Whether rasterization is off for good, here or in a library. */
    public static long discards(CheckContext context, long info) {
        return truth(GraphicsPipeline.at(context, info).discards);
    }

    public static long isDynamic(CheckContext context, long info, long state) {
        return truth(GraphicsPipeline.at(context, info).isDynamic(state));
    }

    /** Whether {@code pStages} is read and has one of some stages. */
    public static long hasStage(CheckContext context, long info, long anyOf) {
        return truth(GraphicsPipeline.at(context, info).hasStage(anyOf));
    }

    /** The same for whichever create info gives the stages before rasterization. */
    public static long linksStage(CheckContext context, long info, long anyOf) {
        GraphicsPipeline pipeline = GraphicsPipeline.at(context, info);
        GraphicsPipeline shaders = pipeline.supplier(Subset.PRE_RASTERIZATION);
        return truth(shaders != null ? shaders.hasStage(anyOf) : pipeline.includes(Subset.PRE_RASTERIZATION));
    }

    /** Whether a format has a feature in buffers, as that of a vertex attribute must. */
    public static long hasBufferFeature(CheckContext context, long format, long feature) {
        int index = Formats.of(context.frame().type().catalog()).indexOf((int) format);
        if (index < 0) {
            // The undefined format has no feature, and any other that the release lacks is another rule's finding.
            return format == 0 ? Truth.FALSE : Unknown.because(FormatSupport.MISSING);
        }
        if (FormatSupport.hasAny(context, index, Tiling.BUFFER, feature)) {
            return Truth.TRUE;
        }
        return FormatSupport.lacksAll(context, index, Tiling.BUFFER, feature)
                ? Truth.FALSE
                : Unknown.because(FormatSupport.MISSING);
    }

    public static long isGraphics(CheckContext context, TrackedObject pipeline) {
        return pipeline.createInfo() == null
                ? Unknown.because(pipeline.type().whyNeeded())
                : Truth.of(GraphicsPipeline.of(pipeline) != null);
    }

    /** The flags of a pipeline of any kind. */
    public static long flags(CheckContext context, TrackedObject pipeline) {
        StoredStruct info = pipeline.createInfo();
        return info == null
                ? Unknown.because(pipeline.type().whyNeeded())
                : PipelineSymbols.of(info.type().catalog()).flagsOf(info.type(), info.address());
    }
}
