package dev.vkgen.runtime.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * The memory under a {@code Scratch}. Generated structs take offsets into it, which spares each a segment of its own.
 * All that is not handed out is zero.
 */
public abstract class Block {
    static final int WORD = Long.BYTES;

    final MemorySegment memory;
    private long used;

    protected Block(Arena arena, long capacity) {
        memory = arena.allocate((capacity + WORD - 1) & -WORD, WORD).fill((byte) 0);
    }

    /** How many bytes are handed out. */
    protected final long used() {
        return used;
    }

    /** Takes back all but the first bytes. One fill for them all is much quicker than one for each piece. */
    protected final void keep(long bytes) {
        memory.asSlice(bytes, used - bytes).fill((byte) 0);
        used = bytes;
    }

    /** Hands out a segment at an alignment that is a power of two. */
    protected final MemorySegment slice(long bytes, long alignment) {
        long padding = -(memory.address() + used) & (alignment - 1);
        return memory.asSlice(take(padding, bytes), bytes);
    }

    /** Hands out the offset of some bytes, at least word-aligned. */
    final long take(long padding, long bytes) {
        if (bytes > memory.byteSize() - used - padding) {
            throw full(bytes);
        }
        long start = used + padding;
        used = (start + bytes + WORD - 1) & -WORD;
        return start;
    }

    private IndexOutOfBoundsException full(long bytes) {
        return new IndexOutOfBoundsException("No room for " + bytes + " bytes: " + used + " of " + memory.byteSize()
                + " are in use. Close frames sooner, or make the scratch block larger.");
    }
}
