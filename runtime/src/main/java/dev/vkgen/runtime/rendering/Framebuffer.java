package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.pass.Span;
import org.jspecify.annotations.Nullable;

/** A {@code VkFramebufferCreateInfo}, with its render pass and its views. */
public final class Framebuffer {
    private static final PromisedImage[] NO_PROMISES = {};

    public final RenderingSymbols names;
    public final boolean isImageless;
    public final long attachmentCount;
    /** Whether {@code pAttachments} is not null. */
    public final boolean pointsToViews;

    public final long width;
    public final long height;
    public final long layers;
    /** The {@code attachmentImageInfoCount} of an imageless one; 0 if no struct gives it. */
    public final long promiseCount;

    private final @Nullable StoredPass pass;
    private final ViewSlot @Nullable [] views;
    private final PromisedImage @Nullable [] promises;

    private Framebuffer(RenderingSymbols names, ObjectLookup objects, long info, String viewsPath) {
        BeginOffsets at = names.beginOffsets;
        this.names = names;
        isImageless = (Memory.uint32(info + at.framebufferFlags) & names.imageless) != 0;
        attachmentCount = at.framebufferViews.count(info);
        pointsToViews = at.framebufferViews.pointer(info) != 0;
        width = Memory.uint32(info + at.width);
        height = Memory.uint32(info + at.height);
        layers = Memory.uint32(info + at.layers);
        pass = StoredPass.find(names, objects, Memory.int64(info + at.framebufferPass));
        views = isImageless ? ViewSlot.NONE : ViewSlot.each(names, objects, info, at.framebufferViews, viewsPath);
        long promised = isImageless ? at.promises.in(info) : 0;
        promiseCount = promised == 0 ? 0 : at.promisedImages.count(promised);
        promises = readPromises(promised);
    }

    /** The framebuffer that the struct in hand describes. */
    public static Framebuffer of(CheckContext context) {
        Frame frame = context.frame();
        if (frame.view() instanceof Framebuffer known) {
            return known;
        }
        Framebuffer read =
                new Framebuffer(RenderingSymbols.of(context), context.objects()::find, frame.address(), "pAttachments");
        frame.view(read);
        return read;
    }

    /** Null if it is not known. The paths of its views start at a struct whose {@code framebuffer} it is. */
    static @Nullable Framebuffer find(RenderingSymbols names, ObjectLookup objects, long handle) {
        StoredStruct info = objects.createInfo(names.framebuffers, handle);
        if (info == null) {
            return null;
        }
        Framebuffer known = info.kept(Framebuffer.class);
        return known != null
                ? known
                : info.keep(new Framebuffer(names, info::referenced, info.address(), "framebuffer->pAttachments"));
    }

    public long size(Axis axis) {
        return axis.pick(width, height);
    }

    /** Null if it is not known, which leaves the rule undecided. */
    public @Nullable StoredPass pass(CheckContext context) {
        return StoredPass.require(context, names, pass);
    }

    /** Whether its pass is known to have an attachment in one of some roles; see {@link #pass}. */
    public boolean uses(CheckContext context, int attachment, int roles) {
        StoredPass known = pass(context);
        return known != null && known.uses(attachment, roles);
    }

    /** None if it is imageless; or if they cannot be read, which leaves the rule undecided. */
    public ViewSlot[] views(CheckContext context) {
        if (views == null) {
            context.undecided(Span.UNREADABLE);
        }
        return views == null ? ViewSlot.NONE : views;
    }

    /** None unless it is imageless; or if they cannot be read, which leaves the rule undecided. */
    public PromisedImage[] promises(CheckContext context) {
        if (promises == null) {
            context.undecided(Span.UNREADABLE);
        }
        return promises == null ? NO_PROMISES : promises;
    }

    /** The path of {@link #promiseCount}. */
    public String promiseCountPath() {
        return names.beginOffsets.promises.step() + ".attachmentImageInfoCount";
    }

    private PromisedImage @Nullable [] readPromises(long struct) {
        Span span = names.beginOffsets.promisedImages;
        int length = span.length(struct);
        PromisedImage[] read = length < 0 ? null : new PromisedImage[length];
        // The lists of formats may overlap, so it is their total that bounds the work.
        long budget = Memory.MAX_TOTAL;
        for (int i = 0; read != null && i < length; i++) {
            read[i] = new PromisedImage(names, i, span.element(struct, i));
            budget -= read[i].viewFormats.size();
            read = budget < 0 ? null : read;
        }
        return read;
    }
}
