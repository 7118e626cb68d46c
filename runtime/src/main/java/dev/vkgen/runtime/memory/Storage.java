package dev.vkgen.runtime.memory;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;

/** Gets the memory under a view, by allocating it or by checking what a caller brings. */
public final class Storage {
    private Storage() {}

    /** Zeroed native memory for {@code count} elements. */
    public static MemorySegment allocate(SegmentAllocator allocator, int count, int size, int alignment) {
        MemorySegment memory = allocator.allocate((long) count(count) * size, alignment);
        return allocator instanceof Block ? memory : requireNative(memory).fill((byte) 0);
    }

    /** The zeroed native memory in which {@link #place} then finds room for {@code count} structs. */
    public static MemorySegment memory(SegmentAllocator allocator, int count, int size, int alignment) {
        return allocator instanceof Block block ? block.memory : allocate(allocator, count, size, alignment);
    }

    /** Where {@code count} new structs start in the {@link #memory} of an allocator. */
    public static long place(SegmentAllocator allocator, int count, int size) {
        return allocator instanceof Block block ? block.take(0, (long) count(count) * size) : 0;
    }

    /** The same, for structs with a structure type, which it sets. */
    public static long place(SegmentAllocator allocator, int count, int size, MemorySegment memory, int sType) {
        long start = place(allocator, count, size);
        setTypes(memory, start, count, size, sType);
        return start;
    }

    /** Sets the structure type of {@code count} structs that lie {@code stride} bytes apart. */
    public static void setTypes(MemorySegment memory, long first, int count, int stride, int sType) {
        // The JIT compiler would unroll a counted loop, at a cost that the usual few rounds do not repay.
        for (long at = first, end = first + (long) count * stride; at != end; at += stride) {
            memory.set(JAVA_INT_UNALIGNED, at, sType);
        }
    }

    /** The segment, if it is native and holds {@code count} elements. */
    public static MemorySegment require(MemorySegment memory, int count, int size) {
        long needed = (long) count(count) * size;
        if (requireNative(memory).byteSize() < needed) {
            throw new IllegalArgumentException("The segment has " + memory.byteSize() + " bytes, but " + needed
                    + " are needed. For a bare pointer, use at(address).");
        }
        return memory;
    }

    /** The address, if {@code count} elements can stand there. */
    public static long requireAddress(long address, int count) {
        if (count(count) > 0 && address <= 0) {
            throw new IllegalArgumentException("There is no struct at address " + address + ".");
        }
        return address;
    }

    public static MemorySegment requireNative(MemorySegment memory) {
        if (!memory.isNative()) {
            throw new IllegalArgumentException("Vulkan cannot point into the Java heap. Allocate from an Arena.");
        }
        return memory;
    }

    private static int count(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("An array cannot have " + count + " elements.");
        }
        return count;
    }
}
