package dev.vkgen.runtime.object;

import dev.vkgen.runtime.object.CommandBufferState.RenderPassInstance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command buffer has begun and not ended, or has bound, beside its render pass and graphics pipeline. */
public final class CommandActivity {
    public final List<Query> queries = new ArrayList<>();

    /** Where conditional rendering was begun; null if it is not active. */
    public @Nullable Position conditionalRendering;

    /** How many debug labels were begun in this buffer and have not ended. */
    public int labels;

    /** Likewise for debug markers. */
    public int markers;

    public boolean hasIndexBuffer;

    /**
     * An active query.
     *
     * @param pool null if it is not known
     * @param stream the index of {@code vkCmdBeginQueryIndexedEXT}, else 0
     */
    public record Query(@Nullable TrackedObject pool, long poolHandle, long query, long stream, long flags) {}

    /** A place in the recording. The instance is null outside any that was begun in this buffer. */
    public record Position(@Nullable RenderPassInstance renderPass, int subpass) {}
}
