package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;

/** A {@code VkRenderingAttachmentInfo}. */
public final class RenderingAttachment {
    public final RenderingSymbols names;
    public final ViewSlot view;
    /** As it is given; see {@link #resolves}. */
    public final ViewSlot resolveView;

    public final int layout;
    public final int resolveLayout;
    public final int resolveMode;
    public final int loadOp;
    public final int storeOp;
    /** From a chained {@code VkRenderingAttachmentFlagsInfoKHR}; 0 if there is none. */
    public final int flags;
    /** Whether its layout or its chain turns a feedback loop on. */
    public final boolean hasFeedbackLoop;

    RenderingAttachment(RenderingSymbols names, ObjectLookup objects, long info, String holder, int index) {
        RenderingOffsets at = names.renderingOffsets;
        this.names = names;
        view = new ViewSlot(names, objects, Memory.int64(info + at.imageView), holder, index, "imageView");
        resolveView = new ViewSlot(
                names, objects, Memory.int64(info + at.resolveImageView), holder, index, "resolveImageView");
        layout = Memory.int32(info + at.imageLayout);
        resolveLayout = Memory.int32(info + at.resolveImageLayout);
        resolveMode = Memory.int32(info + at.resolveMode);
        loadOp = Memory.int32(info + at.loadOp);
        storeOp = Memory.int32(info + at.storeOp);
        long flagged = at.flagged.in(info);
        flags = flagged == 0 ? 0 : Memory.int32(flagged + at.attachmentFlags);
        long loop = at.feedbackLoop.in(info);
        hasFeedbackLoop = layout == names.pass.layouts.feedbackLoop
                || (loop != 0 && Memory.int32(loop + at.feedbackLoopEnable) != 0);
    }

    /** The struct in hand, with paths that start at it. */
    public static RenderingAttachment of(CheckContext context) {
        Frame frame = context.frame();
        if (frame.view() instanceof RenderingAttachment known) {
            return known;
        }
        RenderingAttachment read =
                new RenderingAttachment(RenderingSymbols.of(context), context.objects()::find, frame.address(), "", -1);
        frame.view(read);
        return read;
    }

    /** Whether it has a view and a resolve mode. */
    public boolean resolves() {
        return view.isSet() && resolveMode != names.pass.resolveNone;
    }

    public boolean resolvesToExternalFormat() {
        return resolveMode == names.resolveExternalFormat;
    }

    /** Whether {@link #resolveView} is set, and is not ignored. */
    public boolean usesResolveView() {
        return resolveView.isSet() && (resolves() || resolvesToExternalFormat());
    }

    /** The path of one of its members. */
    public String path(String member) {
        return view.sibling(member);
    }

    public String flagsPath() {
        return path(names.renderingOffsets.flagged.step() + ".flags");
    }
}
