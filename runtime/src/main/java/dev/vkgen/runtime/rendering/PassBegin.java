package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Span;
import org.jspecify.annotations.Nullable;

/** A {@code VkRenderPassBeginInfo}, with its render pass, its framebuffer and their views. Its paths start at it. */
public final class PassBegin {
    public final RenderingSymbols names;
    public final long framebufferHandle;
    public final long clearValueCount;
    public final RenderAreas areas;
    /** The {@code attachmentCount} of a chained {@code VkRenderPassAttachmentBeginInfo}; 0 if there is none. */
    public final long givenViewCount;
    /** Whether a {@code VkRenderPassTransformBeginInfoQCOM} is chained, with {@link #transform}. */
    public final boolean isTransformed;

    public final int transform;

    final @Nullable StoredPass pass;
    private final @Nullable Framebuffer framebuffer;
    private final ViewSlot @Nullable [] givenViews;

    PassBegin(RenderingSymbols names, ObjectLookup objects, long info) {
        BeginOffsets at = names.beginOffsets;
        this.names = names;
        pass = StoredPass.find(names, objects, Memory.int64(info + at.renderPass));
        framebufferHandle = Memory.int64(info + at.framebuffer);
        framebuffer = Framebuffer.find(names, objects, framebufferHandle);
        clearValueCount = Memory.uint32(info + at.clearValueCount);
        areas = new RenderAreas(names, info, at.renderArea);
        long given = at.givenViews.in(info);
        givenViewCount = given == 0 ? 0 : at.views.count(given);
        givenViews = ViewSlot.each(names, objects, given, at.views, at.viewsPath);
        long transformed = at.transformed.in(info);
        isTransformed = transformed != 0;
        transform = isTransformed ? Memory.int32(transformed + at.transform) : 0;
    }

    /** The struct in hand. */
    public static PassBegin of(CheckContext context) {
        return at(context, context.frame(), context.frame().address());
    }

    /** The {@code pRenderPassBegin} of the call in hand; null for a null pointer. */
    public static @Nullable PassBegin ofCall(CheckContext context) {
        Frame frame = context.frame();
        long info = frame.type().fields().get(1).read(frame.address());
        return info == 0 ? null : at(context, frame, info);
    }

    /** The frame of the begin info that leads to the struct in hand; null if there is none. */
    public static @Nullable Frame frameAround(CheckContext context) {
        MemberOffsets begin = RenderingSymbols.of(context).beginOffsets.begin;
        Frame outer = context.frame();
        while (outer != null && !begin.is(outer.type())) {
            outer = outer.parent();
        }
        return outer;
    }

    /** The struct in a frame that {@link #frameAround} gave. */
    public static PassBegin at(CheckContext context, Frame frame) {
        return at(context, frame, frame.address());
    }

    private static PassBegin at(CheckContext context, Frame frame, long info) {
        if (frame.view() instanceof PassBegin known) {
            return known;
        }
        PassBegin read = new PassBegin(RenderingSymbols.of(context), context.objects()::find, info);
        frame.view(read);
        return read;
    }

    /** Null if it is not known, which leaves the rule undecided. */
    public @Nullable StoredPass pass(CheckContext context) {
        return StoredPass.require(context, names, pass);
    }

    /** Null if it is not known, which leaves the rule undecided. */
    public @Nullable Framebuffer framebuffer(CheckContext context) {
        if (framebuffer == null) {
            context.undecided(names.framebuffers.whyNeeded());
        }
        return framebuffer;
    }

    /** The views of the attachments, wherever they are given. If they are not known, the rule is undecided. */
    public ViewSlot[] views(CheckContext context) {
        Framebuffer known = framebuffer(context);
        return known == null ? ViewSlot.NONE : known.isImageless ? imagelessViews(context) : known.views(context);
    }

    /** The views that its chain gives an imageless framebuffer; none for another. */
    public ViewSlot[] imagelessViews(CheckContext context) {
        if (givenViewCount == 0) {
            return ViewSlot.NONE;
        }
        if (givenViews == null) {
            context.undecided(Span.UNREADABLE);
        }
        Framebuffer known = framebuffer(context);
        return givenViews != null && known != null && known.isImageless ? givenViews : ViewSlot.NONE;
    }

    /** The path of {@link #givenViewCount}. */
    public String givenViewCountPath() {
        return names.beginOffsets.givenViews.step() + ".attachmentCount";
    }
}
