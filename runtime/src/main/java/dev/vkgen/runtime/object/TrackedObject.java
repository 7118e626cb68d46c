package dev.vkgen.runtime.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is known of the object behind one handle. */
public final class TrackedObject {
    private final ObjectType type;
    private final long handle;
    private final @Nullable StoredStruct createInfo;
    private final @Nullable TrackedObject owner;
    private int position = -1;
    private volatile @Nullable String name;
    private volatile List<BoundMemory> boundMemory = List.of();
    private volatile @Nullable StoredStruct memoryRequirements;
    private volatile @Nullable MappedRange mappedRange;
    private volatile @Nullable CommandBufferState recording;
    private volatile boolean destroyed;

    /** The live objects that were allocated from it. Guarded by the store. */
    @Nullable
    Set<TrackedObject> owned;

    /** A live object that was given the same handle before this one. Guarded by the store. */
    @Nullable
    TrackedObject older;

    /**
     * Memory that is bound to a buffer, to an image or to one of its planes.
     *
     * @param memory null if it is not known, or is a swapchain's
     */
    public record BoundMemory(@Nullable TrackedObject memory, long offset) {}

    /** The part of a device memory that is mapped. The size may be {@code VK_WHOLE_SIZE}. */
    public record MappedRange(long offset, long size) {}

    public TrackedObject(
            ObjectType type, long handle, @Nullable StoredStruct createInfo, @Nullable TrackedObject owner) {
        this.type = type;
        this.handle = handle;
        this.createInfo = createInfo;
        this.owner = owner;
    }

    public ObjectType type() {
        return type;
    }

    public long handle() {
        return handle;
    }

    /**
     * Null if it has none, or that could not be copied whole. Its type may vary, as a pipeline's and a render pass's
     * do. An image of a swapchain has the {@code VkImageCreateInfo} that the specification gives it.
     */
    public @Nullable StoredStruct createInfo() {
        return createInfo;
    }

    /** The pool that it was allocated from, or the swapchain of an image; null if there is none or it is unknown. */
    public @Nullable TrackedObject owner() {
        return owner;
    }

    /** Its place among the handles that one call wrote; negative if that is not known. */
    public int position() {
        return position;
    }

    /** Set it before the object is added to a store. */
    public void position(int position) {
        this.position = position;
    }

    /** Whether it was destroyed while another object still referred to it. */
    public boolean isDestroyed() {
        return destroyed;
    }

    void markDestroyed() {
        destroyed = true;
    }

    public void name(@Nullable String name) {
        this.name = name;
    }

    /** The bindings that were seen, one for each plane of a disjoint image. See {@link ObjectStore#seesEveryCall}. */
    public List<BoundMemory> boundMemory() {
        return boundMemory;
    }

    public synchronized void bind(BoundMemory memory) {
        // A faulty program may bind again and again, and no image has this many planes.
        if (boundMemory.size() < Byte.SIZE) {
            List<BoundMemory> more = new ArrayList<>(boundMemory);
            more.add(memory);
            boundMemory = List.copyOf(more);
        }
    }

    /** The {@code VkMemoryRequirements} that a query gave for the whole object; null if none was seen. */
    public @Nullable StoredStruct memoryRequirements() {
        return memoryRequirements;
    }

    public void memoryRequirements(@Nullable StoredStruct requirements) {
        memoryRequirements = requirements;
    }

    /** Null unless it was seen to be mapped. */
    public @Nullable MappedRange mappedRange() {
        return mappedRange;
    }

    public void mappedRange(@Nullable MappedRange range) {
        mappedRange = range;
    }

    /** Of a command buffer, its state since it was last begun; null if it was not seen to begin since any reset. */
    public @Nullable CommandBufferState recording() {
        return recording;
    }

    public void recording(@Nullable CommandBufferState state) {
        recording = state;
    }

    /** Its handle, and its debug name if it has one. */
    @Override
    public String toString() {
        String known = name;
        return "0x" + Long.toHexString(handle) + (known == null ? "" : " \"" + known + "\"");
    }

    public boolean isNamed() {
        return name != null;
    }
}
