package dev.vkgen.runtime.object;

import dev.vkgen.runtime.support.StructType;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A deep copy of a struct with its chain, in the same layout. Shader code, untyped data, outputs and pointers that
 * were ignored, or may have been, are null in it, while their counts are kept. Its memory lives as long as this does.
 */
public final class StoredStruct {
    private final StructType type;

    /** Holds the copy's memory, which is read by {@link #address}. */
    @SuppressWarnings("UnusedVariable")
    private final MemorySegment memory;

    private final long address;
    private final TrackedObject[] referenced;
    private volatile Object[] views = {};

    /**
     * Takes the copy.
     *
     * @param memory starts with the struct, and keeps all of the copy alive
     * @param referenced the known objects that its handles stood for when it was copied
     */
    public StoredStruct(StructType type, MemorySegment memory, Collection<TrackedObject> referenced) {
        this.type = type;
        this.memory = memory;
        address = memory.address();
        this.referenced = referenced.toArray(new TrackedObject[0]);
    }

    public StructType type() {
        return type;
    }

    public long address() {
        return address;
    }

    /** What a handle in the copy stood for, even if that has since been destroyed; null if it was not known. */
    public @Nullable TrackedObject referenced(ObjectType type, long handle) {
        for (TrackedObject object : referenced) {
            if (object.handle() == handle && object.type().equals(type)) {
                return object;
            }
        }
        return null;
    }

    /** What {@link #keep} was given for this class, or null. */
    public <T> @Nullable T kept(Class<T> type) {
        for (Object view : views) {
            if (type.isInstance(view)) {
                return type.cast(view);
            }
        }
        return null;
    }

    /** Keeps what a check has worked out from the copy. Other threads will read it, so it must not change. */
    public synchronized <T> T keep(T view) {
        Object[] more = Arrays.copyOf(views, views.length + 1);
        more[views.length] = view;
        views = more;
        return view;
    }
}
