package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import org.jspecify.annotations.Nullable;

/** What compiled sentences ask of the objects behind handles. What no tracker knows is {@link Unknown}. */
public final class Tracked {
    private static final long OTHER_INFO = Unknown.because("an object was created from another kind of struct");

    private Tracked() {}

    /** True, or unknown if there is no object. */
    public static long known(@Nullable TrackedObject object, ObjectType type) {
        return object != null ? Truth.TRUE : Unknown.because(type.whyNeeded());
    }

    /** Whether the object behind a handle exists. It is known not to only where every creation has been seen. */
    public static long isLive(CheckContext context, ObjectType type, long handle) {
        TrackedObject object = context.objects().find(type, handle);
        return object == null && context.objects().knowsAll(type) ? Truth.FALSE : known(object, type);
    }

    /** The address of the copy of an object's create info, which must be of this struct. */
    public static long createInfo(@Nullable TrackedObject object, ObjectType type, String struct) {
        long address = createInfoOrNull(object, type, struct);
        return address != 0 ? address : OTHER_INFO;
    }

    /** Likewise, but 0 if it is known to be of another struct. */
    public static long createInfoOrNull(@Nullable TrackedObject object, ObjectType type, String struct) {
        StoredStruct info = object == null ? null : object.createInfo();
        if (info == null) {
            return Unknown.because(type.whyNeeded());
        }
        return info.type().name().equals(struct) ? info.address() : 0;
    }

    /** What a handle in the create info of an object stood for when that was created. */
    public static @Nullable TrackedObject referenced(@Nullable TrackedObject holder, ObjectType type, long handle) {
        StoredStruct info = holder == null ? null : holder.createInfo();
        return info == null ? null : info.referenced(type, handle);
    }
}
