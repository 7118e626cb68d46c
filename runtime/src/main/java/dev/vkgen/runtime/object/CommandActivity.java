package dev.vkgen.runtime.object;

import dev.vkgen.runtime.object.CommandBufferState.RenderPassInstance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

    /** Each {@code VkPipelineBindPoint}, other than that for graphics, to which a pipeline has been bound. */
    public final Set<Integer> bindPoints = new HashSet<>();

    public boolean hasIndexBuffer;

    /** The handle of the index buffer; 0 if there is none, or it was bound by its address. */
    public long indexBuffer;

    public long indexOffset;

    /** The bytes that were bound from that offset on. It may be {@code VK_WHOLE_SIZE}; null if it was not given. */
    public @Nullable Long indexBytes;

    public int indexType;

    CommandActivity() {}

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
