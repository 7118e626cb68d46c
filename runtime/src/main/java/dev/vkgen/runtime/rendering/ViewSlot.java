package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pass.Span;
import org.jspecify.annotations.Nullable;

/** A place in a struct that names an image view, or has a null handle. */
public final class ViewSlot {
    static final ViewSlot[] NONE = {};

    public final long handle;
    /** Its place in its array; negative if it is in none. */
    public final int index;

    private final RenderingSymbols names;
    private final @Nullable TrackedObject object;
    private final @Nullable ImageView view;
    private final String holder;
    private final String member;

    /**
     * Looks the view up.
     *
     * @param holder the path of the array or struct that holds it; empty for the struct in hand
     * @param member of that struct or element; empty if that is the handle itself
     */
    ViewSlot(RenderingSymbols names, ObjectLookup objects, long handle, String holder, int index, String member) {
        this.names = names;
        this.handle = handle;
        this.holder = holder;
        this.index = index;
        this.member = member;
        object = handle == 0 ? null : objects.find(names.imageViews, handle);
        StoredStruct info = object == null ? null : object.createInfo();
        view = info == null ? null : ImageView.of(names, info);
    }

    /** A handle in the struct in hand, by its member and its place there; negative if that is no array. */
    public static ViewSlot of(CheckContext context, long handle, String member, int index) {
        return new ViewSlot(RenderingSymbols.of(context), context.objects()::find, handle, member, index, "");
    }

    /** The slots of an array of handles; null if it cannot be read. */
    static ViewSlot @Nullable [] each(
            RenderingSymbols names, ObjectLookup objects, long struct, Span span, String path) {
        int length = span.length(struct);
        ViewSlot[] slots = length < 0 ? null : new ViewSlot[length];
        for (int i = 0; slots != null && i < length; i++) {
            slots[i] = new ViewSlot(names, objects, Memory.int64(span.element(struct, i)), path, i, "");
        }
        return slots;
    }

    public boolean isSet() {
        return handle != 0;
    }

    /** Null for a null handle; and for an unknown one, which leaves the rule undecided. */
    public @Nullable ImageView view(CheckContext context) {
        if (view == null && handle != 0) {
            context.undecided(names.imageViews.whyNeeded());
        }
        return view;
    }

    /** Like {@link #view}, and also undecided if the view's image is unknown. */
    public @Nullable ViewedImage image(CheckContext context) {
        ImageView known = view(context);
        if (known != null && known.image == null) {
            context.undecided(names.images.whyNeeded());
        }
        return known == null ? null : known.image;
    }

    /** Like {@link #view}, and also undecided if the release does not describe the view's format. */
    public @Nullable FormatInfo format(CheckContext context) {
        ImageView known = view(context);
        if (known != null && known.formatInfo == null) {
            context.undecided("the format of an image view is undefined or unknown");
        }
        return known == null ? null : known.formatInfo;
    }

    /** The view, if it is known. It reports nothing. */
    public @Nullable ImageView known() {
        return view;
    }

    /** Whether the view, or its image, has been destroyed since it was put here. */
    public boolean isDestroyed() {
        TrackedObject image = view == null ? null : view.imageObject;
        return (object != null && object.isDestroyed()) || (image != null && image.isDestroyed());
    }

    public String path() {
        return sibling(member);
    }

    /** The path of a member of the view's create info. */
    public String path(String ofView) {
        return path() + "->" + ofView;
    }

    /** The path of another member of the struct that holds it. */
    public String sibling(String other) {
        String start = index < 0 ? holder : holder + "[" + index + "]";
        return start.isEmpty() || other.isEmpty() ? start + other : start + "." + other;
    }
}
