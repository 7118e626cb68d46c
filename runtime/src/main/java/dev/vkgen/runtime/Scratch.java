package dev.vkgen.runtime;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.util.Arrays;

/**
 * A block of native memory that is handed out piece by piece and then used again, for structs that live only until
 * the next call. It is many times quicker than an arena. One thread uses it at a time.
 *
 * {@snippet :
 * Scratch scratch = new Scratch(arena, 64 * 1024);
 * try (Scratch frame = scratch.push()) {
 *     MemorySegment handle = frame.allocate(8, 8);
 * }
 * }
 *
 * <p>A view must not be used after its frame: it then shares its memory with whatever is allocated there next.
 */
public final class Scratch implements SegmentAllocator, AutoCloseable {
    private static final int WORD = Long.BYTES;

    private final MemorySegment memory;
    private long used;
    private long[] frames = new long[8];
    private int depth;

    /** Takes {@code capacity} bytes from an arena, which decides how long they live. */
    public Scratch(Arena arena, long capacity) {
        memory = arena.allocate((capacity + WORD - 1) & -WORD, WORD).fill((byte) 0);
    }

    /** Opens a frame: {@link #close} frees all that is allocated from now on. Frames nest. */
    public Scratch push() {
        if (depth == frames.length) {
            frames = Arrays.copyOf(frames, 2 * depth);
        }
        frames[depth++] = used;
        return this;
    }

    /**
     * Ends the innermost frame.
     *
     * @throws IllegalStateException if none is open
     */
    @Override
    public void close() {
        if (depth == 0) {
            throw new IllegalStateException("No frame is open. Call push() first; the arena frees the block itself.");
        }
        long start = frames[--depth];
        // One fill for the whole frame is much quicker than one for each piece.
        memory.asSlice(start, used - start).fill((byte) 0);
        used = start;
    }

    /**
     * Hands out zeroed memory.
     *
     * @throws IndexOutOfBoundsException if the block is full
     */
    @Override
    public MemorySegment allocate(long byteSize, long byteAlignment) {
        long start = byteAlignment <= WORD ? used : used + (-(memory.address() + used) & (byteAlignment - 1));
        if (byteSize < 0 || byteSize > memory.byteSize() - start || !isAlignment(byteAlignment)) {
            throw refusal(byteSize, byteAlignment);
        }
        used = (start + byteSize + WORD - 1) & -WORD;
        return memory.asSlice(start, byteSize);
    }

    private static boolean isAlignment(long bytes) {
        return bytes > 0 && (bytes & (bytes - 1)) == 0;
    }

    private RuntimeException refusal(long byteSize, long byteAlignment) {
        if (byteSize < 0 || !isAlignment(byteAlignment)) {
            return new IllegalArgumentException("Cannot allocate " + byteSize + " bytes aligned to " + byteAlignment);
        }
        return new IndexOutOfBoundsException("No room for " + byteSize + " bytes: " + used + " of " + memory.byteSize()
                + " are in use. Close frames sooner, or make the scratch block larger.");
    }
}
