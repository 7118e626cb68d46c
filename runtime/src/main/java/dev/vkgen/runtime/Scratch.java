package dev.vkgen.runtime;

import dev.vkgen.runtime.memory.Block;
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
public final class Scratch extends Block implements SegmentAllocator, AutoCloseable {
    private long[] frames = new long[8];
    private int depth;

    /** Takes {@code capacity} bytes from an arena, which decides how long they live. */
    public Scratch(Arena arena, long capacity) {
        super(arena, capacity);
    }

    /** Opens a frame: {@link #close} frees all that is allocated from now on. Frames nest. */
    public Scratch push() {
        if (depth == frames.length) {
            frames = Arrays.copyOf(frames, 2 * depth);
        }
        frames[depth++] = used();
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
        keep(frames[--depth]);
    }

    /**
     * Hands out zeroed memory.
     *
     * @throws IndexOutOfBoundsException if the block is full
     */
    @Override
    public MemorySegment allocate(long byteSize, long byteAlignment) {
        if (byteSize < 0 || byteAlignment <= 0 || Long.bitCount(byteAlignment) != 1) {
            throw new IllegalArgumentException("Cannot allocate " + byteSize + " bytes aligned to " + byteAlignment);
        }
        return slice(byteSize, byteAlignment);
    }
}
