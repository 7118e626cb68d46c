package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.CommandActivity;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What has been recorded into a command buffer. Where calls may go unseen, any of it may have changed. */
public final class RecordingTerms {
    static final long NOT_KNOWN = Unknown.because("it needs every call on a command buffer that is recording");
    private static final long NO_PIPELINE = Unknown.because("it needs a bound graphics pipeline that is known");
    private static final long NO_INDICES = Unknown.because("it needs an index buffer that is known to be bound");

    private RecordingTerms() {}

    /** Whether it has left the initial state. */
    public static long isBegun(CheckContext context, TrackedObject buffer) {
        return context.objects().seesEveryCall() ? Truth.of(buffer.recording() != null) : NOT_KNOWN;
    }

    public static long isRecording(CheckContext context, TrackedObject buffer) {
        CommandBufferState state = state(context, buffer);
        if (state != null && state.mayBeInvalid(context.objects())) {
            return Unknown.because(CommandBufferState.MAY_BE_INVALID);
        }
        return context.objects().seesEveryCall() ? Truth.of(state != null) : NOT_KNOWN;
    }

    /** The {@code VkCommandBufferBeginInfo} of a buffer that is recording or has been recorded. */
    public static long beginInfo(CheckContext context, TrackedObject buffer) {
        CommandBufferState state = buffer.recording();
        StoredStruct info = state == null ? null : state.beginInfo;
        return info == null ? Unknown.because("it needs to know how the command buffer was begun") : info.address();
    }

    public static long hasTransformFeedback(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> Truth.of(state.isTransformFeedbackActive));
    }

    public static long hasVideoSession(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> Truth.of(state.isInVideoCoding));
    }

    public static long hasIndexBuffer(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> Truth.of(state.activity.hasIndexBuffer));
    }

    public static long hasGraphicsPipeline(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> Truth.of(state.pipelineHandle != 0));
    }

    /** Takes any bind point but that for graphics. */
    public static long hasPipelineAt(CheckContext context, TrackedObject buffer, long bindPoint) {
        CommandBufferState state = state(context, buffer);
        return state == null ? NOT_KNOWN : Truth.of(state.activity.bindPoints.contains((int) bindPoint));
    }

    /** The {@code VkGraphicsPipelineCreateInfo} of the bound graphics pipeline. */
    public static long graphicsPipelineInfo(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> {
            StoredStruct info = state.pipeline == null ? null : state.pipeline.createInfo();
            return info != null && info.type().name().equals("VkGraphicsPipelineCreateInfo")
                    ? info.address()
                    : NO_PIPELINE;
        });
    }

    public static long indexBuffer(CheckContext context, TrackedObject buffer) {
        return read(
                context, buffer, state -> state.activity.indexBuffer == 0 ? NO_INDICES : state.activity.indexBuffer);
    }

    public static long indexType(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> state.activity.indexBuffer == 0 ? NO_INDICES : state.activity.indexType);
    }

    /** The size of the bound range of the index buffer, given that of the buffer and {@code VK_WHOLE_SIZE}. */
    public static long indexBytes(CheckContext context, TrackedObject buffer, long bufferSize, long whole) {
        CommandBufferState state = state(context, buffer);
        if (state == null || state.activity.indexBuffer == 0) {
            return NO_INDICES;
        }
        Long bytes = state.activity.indexBytes;
        long offset = state.activity.indexOffset;
        if (bytes != null && bytes != whole) {
            return bytes;
        }
        return Long.compareUnsigned(offset, bufferSize) < 0 ? bufferSize - offset : 0;
    }

    public static long openLabels(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> state.activity.labels);
    }

    public static long openMarkers(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> state.activity.markers);
    }

    public static long hasConditionalRendering(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> Truth.of(state.activity.conditionalRendering != null));
    }

    /** Whether conditional rendering is active, and was begun in a render pass instance of this buffer. */
    public static long conditionalBeganInPass(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> {
            CommandActivity.Position begun = state.activity.conditionalRendering;
            return Truth.of(begun != null && begun.renderPass() != null);
        });
    }

    /** Whether it was begun in the current subpass or, outside any instance of this buffer, outside too. */
    public static long conditionalBeganHere(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> {
            CommandActivity.Position begun = state.activity.conditionalRendering;
            CommandBufferState.RenderPassInstance pass = state.renderPass;
            return Truth.of(begun != null
                    && (pass == null
                            ? begun.renderPass() == null
                            : pass.equals(begun.renderPass()) && pass.subpass == begun.subpass()));
        });
    }

    /** Whether a render pass instance was begun in this buffer, and has not ended. */
    public static long hasOwnRenderPass(CheckContext context, TrackedObject buffer) {
        return read(context, buffer, state -> Truth.of(state.renderPass != null));
    }

    /** Null unless the buffer is recording, and all its calls are seen. */
    static @Nullable CommandBufferState state(CheckContext context, TrackedObject buffer) {
        CommandBufferState state = buffer.recording();
        return state == null || state.isEnded || !context.objects().seesEveryCall() ? null : state;
    }

    private static long read(CheckContext context, TrackedObject buffer, ToLongFunction<CommandBufferState> fact) {
        CommandBufferState state = state(context, buffer);
        return state == null ? NOT_KNOWN : fact.applyAsLong(state);
    }
}
