package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.rendering.CurrentPass;
import org.jspecify.annotations.Nullable;

/** The render pass instance that the call in hand is recorded in. */
public final class RenderPassTerms {
    static final long NO_PASS = Unknown.because("it needs a render pass instance that is known");
    private static final long NOT_RECORDING =
            Unknown.because("it needs a command buffer that is known to be recording");

    private RenderPassTerms() {}

    public static long isInRenderPass(CheckContext context) {
        CommandBufferState state = state(context);
        if (state == null) {
            return NOT_RECORDING;
        }
        Boolean continues = state.continuesRenderPass;
        return state.renderPass != null ? Truth.TRUE : continues == null ? NO_PASS : Truth.of(continues);
    }

    public static long isInDynamicRendering(CheckContext context) {
        CommandBufferState state = state(context);
        CommandBufferState.RenderPassInstance begun = state == null ? null : state.renderPass;
        if (begun != null) {
            return Truth.of(begun.isDynamic);
        }
        CurrentPass inherited = currentPass(context);
        return inherited != null ? Truth.of(inherited.isDynamic()) : Truth.and(isInRenderPass(context), NO_PASS);
    }

    /** The view mask of the current subpass or dynamic rendering; 0 outside any. */
    public static long currentViewMask(CheckContext context) {
        CurrentPass pass = currentPass(context);
        return pass != null
                ? Integer.toUnsignedLong(pass.attachments.viewMask)
                : Truth.and(isInRenderPass(context), NO_PASS);
    }

    public static long isPerTile(CheckContext context) {
        CommandBufferState state = state(context);
        return state == null ? NOT_RECORDING : Truth.of(state.isPerTile);
    }

    /** Null outside a render pass instance, and where too little is known of it. */
    static @Nullable CurrentPass currentPass(CheckContext context) {
        return isInRenderPass(context) == Truth.TRUE ? CurrentPass.of(context) : null;
    }

    private static @Nullable CommandBufferState state(CheckContext context) {
        TrackedObject buffer = context.commandBuffer();
        CommandBufferState state = buffer == null ? null : buffer.recording();
        return state == null || state.isEnded ? null : state;
    }
}
