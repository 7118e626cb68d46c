package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.pipeline.PipelineAttachments;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The subpass that a graphics pipeline is compiled against. Each term takes the address of the pipeline's create info,
 * and is zero for one that has no render pass, unless it says otherwise. Sample counts are unions of their bits.
 */
public final class SubpassTerms {
    private static final String NO_SUBPASS =
            "it needs the pipeline's subpass, and a tracker that knows its render pass";

    private SubpassTerms() {}

    public static long exists(CheckContext context, long info) {
        PipelineAttachments own = GraphicsPipeline.at(context, info).attachments;
        return own.pass == null ? Unknown.because(NO_SUBPASS) : Truth.of(own.subpass != null);
    }

    public static long flags(CheckContext context, long info) {
        return ofSubpass(context, info, subpass -> Integer.toUnsignedLong(subpass.flags));
    }

    public static long viewMask(CheckContext context, long info) {
        return ofSubpass(context, info, subpass -> Integer.toUnsignedLong(subpass.viewMask));
    }

    public static long colorSamples(CheckContext context, long info) {
        return ofSubpass(context, info, subpass -> samples(subpass.colors));
    }

    public static long depthStencilSamples(CheckContext context, long info) {
        return ofSubpass(context, info, subpass -> samples(subpass.depthStencil));
    }

    public static long inputSamples(CheckContext context, long info) {
        return ofSubpass(context, info, subpass -> samples(subpass.inputs));
    }

    /** The count with which it renders to single-sampled attachments; 0 if it does not. */
    public static long renderedSamples(CheckContext context, long info) {
        return ofSubpass(context, info, subpass -> subpass.rendersToSingleSampled ? subpass.rasterizationSamples : 0);
    }

    /** Whether a color attachment is resolved to one with an external format. */
    public static long resolvesExternally(CheckContext context, long info) {
        return ofSubpass(context, info, subpass -> {
            for (Reference resolve : subpass.resolves) {
                if (resolve.attachment != null && resolve.attachment.externalFormat != 0) {
                    return Truth.TRUE;
                }
            }
            return Truth.FALSE;
        });
    }

    /** Without a render pass, that of the rendering info. */
    public static long colorCount(CheckContext context, long info) {
        PipelineAttachments own = GraphicsPipeline.at(context, info).attachments;
        return own.renderPass == 0 ? own.colorCount : ofSubpass(context, info, subpass -> subpass.colors.length);
    }

    /** Undefined for one that is unused or beyond the last. Without a render pass, that of the rendering info. */
    public static long colorFormat(CheckContext context, long info, long index) {
        GraphicsPipeline pipeline = GraphicsPipeline.at(context, info);
        PipelineAttachments own = pipeline.attachments;
        if (own.renderPass == 0 && own.colorFormats != null) {
            return index < own.colorFormats.length ? own.colorFormats[(int) index] : pipeline.names.formatUndefined;
        }
        if (own.subpass == null) {
            return Unknown.because(NO_SUBPASS);
        }
        Reference color = index < own.subpass.colors.length ? own.subpass.colors[(int) index] : null;
        return color == null || color.attachment == null ? pipeline.names.formatUndefined : color.attachment.format;
    }

    private static long ofSubpass(CheckContext context, long info, ToLongFunction<Subpass> value) {
        PipelineAttachments own = GraphicsPipeline.at(context, info).attachments;
        return own.renderPass == 0
                ? 0
                : own.subpass == null ? Unknown.because(NO_SUBPASS) : value.applyAsLong(own.subpass);
    }

    private static long samples(Reference[] references) {
        long samples = 0;
        for (Reference reference : references) {
            samples |= samples(reference);
        }
        return samples;
    }

    private static long samples(@Nullable Reference reference) {
        return reference == null || reference.attachment == null
                ? 0
                : Integer.toUnsignedLong(reference.attachment.samples);
    }
}
