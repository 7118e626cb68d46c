package dev.vkgen.runtime.object;

import org.jspecify.annotations.Nullable;

/** What has been recorded into a command buffer since it was begun. One thread uses it at a time, as in Vulkan. */
public final class CommandBufferState {
    /** Why a buffer is not known to be recording after an invalidation. */
    public static final String MAY_BE_INVALID =
            "it needs to know whether the recording used an object that has since been destroyed or reset";

    /** The {@code VkCommandBufferBeginInfo}; null if it could not be copied. */
    public final @Nullable StoredStruct beginInfo;

    /** Whether it is a secondary buffer that continues a render pass instance; null if its level is unknown. */
    public final @Nullable Boolean continuesRenderPass;

    public final CommandActivity activity = new CommandActivity();

    /** What {@link ObjectStore#invalidations} was when it began. */
    public long invalidationsAtStart;

    public boolean isEnded;
    public boolean isInVideoCoding;
    public boolean isTransformFeedbackActive;
    public boolean isPerTile;

    /** The render pass instance that was begun in this buffer, and has not ended. */
    public @Nullable RenderPassInstance renderPass;

    /** Whether the last render pass instance was suspended, and none has been begun since. */
    public boolean isSuspended;

    /** The bound graphics pipeline; null if none is bound, or it is not known. */
    public @Nullable TrackedObject pipeline;

    /** The handle of the bound graphics pipeline; 0 if there is none. */
    public long pipelineHandle;

    /** Whether shader objects were bound since it was begun. */
    public boolean hasBoundShaders;

    /** What checks have worked out from the pass and the pipeline. Any change of those clears it. */
    public @Nullable Object view;

    /** A render pass instance of either kind. */
    public static final class RenderPassInstance {
        /** Whether {@code vkCmdBeginRendering} began it. */
        public final boolean isDynamic;

        /** The {@code VkRenderPassBeginInfo} or {@code VkRenderingInfo}; null if it could not be copied. */
        public final @Nullable StoredStruct beginInfo;

        public int subpass;

        /** How many queries were begun in it and have not ended. */
        public int openQueries;

        /** The {@code VkSubpassContents} of the current subpass; 0 in dynamic rendering. */
        public int contents;

        /** The last {@code VkRenderingAttachmentLocationInfo} that was set in it. */
        public @Nullable StoredStruct attachmentLocations;

        /** The last {@code VkRenderingInputAttachmentIndexInfo} that was set in it. */
        public @Nullable StoredStruct inputAttachmentIndices;

        /** Whether {@code vkCmdBeginCustomResolveEXT} was recorded in it. */
        public boolean isInCustomResolve;

        public RenderPassInstance(boolean isDynamic, @Nullable StoredStruct beginInfo) {
            this.isDynamic = isDynamic;
            this.beginInfo = beginInfo;
        }
    }

    public CommandBufferState(@Nullable StoredStruct beginInfo, @Nullable Boolean continuesRenderPass) {
        this.beginInfo = beginInfo;
        this.continuesRenderPass = continuesRenderPass;
    }

    /** Whether an object has been destroyed or reset since it began. What it recorded may have used that object. */
    public boolean mayBeInvalid(ObjectStore objects) {
        return invalidationsAtStart != objects.invalidations();
    }
}
