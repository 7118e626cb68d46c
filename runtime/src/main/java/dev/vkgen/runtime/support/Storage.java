package dev.vkgen.runtime.support;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.vkgen.runtime.Scratch;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;

/** Gets the memory under a view, by allocating it or by checking what a caller brings. */
public final class Storage {
    private Storage() {}

    /** Zeroed native memory for {@code count} elements. */
    public static MemorySegment allocate(SegmentAllocator allocator, int count, int size, int alignment) {
        MemorySegment memory = allocator.allocate((long) count(count) * size, alignment);
        return allocator instanceof Scratch ? memory : requireNative(memory).fill((byte) 0);
    }

    /** Zeroed native memory for {@code count} structs, each with its structure type set. */
    public static MemorySegment allocate(SegmentAllocator allocator, int count, int size, int alignment, int sType) {
        MemorySegment memory = allocate(allocator, count, size, alignment);
        for (int i = 0; i < count; i++) {
            memory.set(JAVA_INT_UNALIGNED, (long) i * size, sType);
        }
        return memory;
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

    static MemorySegment requireNative(MemorySegment memory) {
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
