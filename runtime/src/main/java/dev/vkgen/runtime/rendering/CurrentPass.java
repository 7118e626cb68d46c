package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.StoredStruct;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The subpass or dynamic rendering that the command in hand is recorded in, begun in its buffer or inherited. It is read
 * once, so asking again allocates nothing. Its paths start at the call.
 */
public final class CurrentPass {
    private static final String BEGUN = "commandBuffer->pRenderPassBegin.";
    private static final String RENDERING = "commandBuffer->pRenderingInfo.";
    private static final String INHERITED = "commandBuffer->pBeginInfo.pInheritanceInfo.";

    public final Attachments attachments;
    /** Null for dynamic rendering. */
    public final @Nullable StoredPass pass;

    public final int subpass;

    /** Just one of these three is set: the struct that the instance is known from. */
    public final @Nullable PassBegin begin;

    public final @Nullable Rendering rendering;
    public final @Nullable Inheritance inheritance;

    /** By subpass; one for dynamic rendering or an inherited instance, and none if too little is known. */
    private static final class BySubpass {
        final CurrentPass[] passes;

        BySubpass(CurrentPass[] passes) {
            this.passes = passes;
        }
    }

    private CurrentPass(Attachments attachments, @Nullable StoredPass pass, int subpass, Object source) {
        this.attachments = attachments;
        this.pass = pass;
        this.subpass = subpass;
        begin = source instanceof PassBegin given ? given : null;
        rendering = source instanceof Rendering given ? given : null;
        inheritance = source instanceof Inheritance given ? given : null;
    }

    /** Null outside a render pass instance; and where too little is known, which leaves the rule undecided. */
    public static @Nullable CurrentPass of(CheckContext context) {
        CommandBufferState state = context.recording();
        if (state == null || isKnownToBeOutside(context)) {
            return null;
        }
        CommandBufferState.RenderPassInstance begun = state.renderPass;
        StoredStruct info =
                begun != null ? begun.beginInfo : state.continuesRenderPass == null ? null : state.beginInfo;
        BySubpass known = info == null ? null : info.kept(BySubpass.class);
        if (info != null && known == null) {
            known = info.keep(new BySubpass(
                    begun == null ? inherited(context) : begun(RenderingSymbols.of(context), info, begun.isDynamic)));
        }
        int index = begun == null || begun.isDynamic ? 0 : begun.subpass;
        if (known == null || index < 0 || index >= known.passes.length) {
            context.undecided("it needs a render pass instance that is known");
            return null;
        }
        return known.passes[index];
    }

    /** Whether a stored {@code VkRenderPassBeginInfo} is known to begin a pass with multiview. */
    public static boolean isMultiview(StoredStruct begin) {
        RenderingSymbols names = RenderingSymbols.of(begin.type().catalog());
        StoredPass pass = StoredPass.find(
                names, begin::referenced, Memory.int64(begin.address() + names.beginOffsets.renderPass));
        return pass != null && pass.viewMasks != 0;
    }

    private static CurrentPass[] begun(RenderingSymbols names, StoredStruct info, boolean isDynamic) {
        if (isDynamic) {
            Rendering rendering = new Rendering(names, info::referenced, info.address());
            return new CurrentPass[] {new CurrentPass(rendering.attachments, null, 0, rendering)};
        }
        PassBegin begin = new PassBegin(names, info::referenced, info.address());
        StoredPass pass = begin.pass;
        CurrentPass[] passes = new CurrentPass[pass == null ? 0 : pass.pass.subpasses.length];
        for (int i = 0; pass != null && i < passes.length; i++) {
            passes[i] = new CurrentPass(Objects.requireNonNull(pass.subpass(i)), pass, i, begin);
        }
        return passes;
    }

    private static CurrentPass[] inherited(CheckContext context) {
        BufferBegin begin = BufferBegin.of(context, context.commandBuffer());
        Inheritance inherited = begin == null ? null : begin.inheritance;
        if (inherited == null) {
            return new CurrentPass[0];
        }
        StoredPass pass = inherited.pass;
        Attachments attachments = pass == null ? inherited.rendering : pass.subpass(inherited.subpass);
        return attachments == null
                ? new CurrentPass[0]
                : new CurrentPass[] {new CurrentPass(attachments, pass, pass == null ? 0 : inherited.subpass, inherited)
                };
    }

    /** Whether the command in hand is known to stand outside any render pass instance. */
    public static boolean isKnownToBeOutside(CheckContext context) {
        CommandBufferState state = context.recording();
        return state != null && state.renderPass == null && Objects.equals(state.continuesRenderPass, false);
    }

    /**
     * The view behind one of its {@link #attachments}, with a path for {@link #sourcePath}. Null if that is unused; or
     * if the view is not known, which leaves the rule undecided.
     */
    public @Nullable ViewSlot viewOf(CheckContext context, RenderTarget target) {
        if (!target.isUsed || target.rendering != null) {
            return target.rendering == null ? null : target.rendering.view;
        }
        Framebuffer inherited = inheritance == null ? null : inheritance.framebuffer;
        ViewSlot[] views =
                begin != null ? begin.views(context) : inherited != null ? inherited.views(context) : ViewSlot.NONE;
        if (target.attachment < 0 || target.attachment >= views.length) {
            context.undecided("it needs the view of an attachment");
            return null;
        }
        return views[target.attachment];
    }

    public boolean isDynamic() {
        return pass == null;
    }

    /** The path of a member of {@link #begin}, {@link #rendering} or {@link #inheritance}. */
    public String sourcePath(String member) {
        return (begin != null ? BEGUN : rendering != null ? RENDERING : INHERITED) + member;
    }

    /** Completes a path that {@link #attachments} or {@link #pass} gave. */
    public String path(String member) {
        return sourcePath(pass == null ? member : "renderPass->" + member);
    }

    /** The locations of the colour attachments in dynamic rendering, as they were last set or inherited. */
    public AttachmentMapping locations(CheckContext context) {
        CommandBufferState.RenderPassInstance begun = begun(context);
        return inheritance != null
                ? inheritance.locations
                : AttachmentMapping.of(RenderingSymbols.of(context), begun == null ? null : begun.attachmentLocations);
    }

    /** The input attachment indices in dynamic rendering, as they were last set or inherited. */
    public AttachmentMapping inputIndices(CheckContext context) {
        CommandBufferState.RenderPassInstance begun = begun(context);
        return inheritance != null
                ? inheritance.inputIndices
                : AttachmentMapping.of(
                        RenderingSymbols.of(context), begun == null ? null : begun.inputAttachmentIndices);
    }

    /** Whether dynamic rendering has come to its custom resolve. */
    public boolean isInCustomResolve(CheckContext context) {
        CommandBufferState.RenderPassInstance begun = begun(context);
        return inheritance != null ? inheritance.isCustomResolve : begun != null && begun.isInCustomResolve;
    }

    private static CommandBufferState.@Nullable RenderPassInstance begun(CheckContext context) {
        CommandBufferState state = context.recording();
        return state == null ? null : state.renderPass;
    }
}
