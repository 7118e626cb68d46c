package dev.vkgen.runtime.call;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.runtime.memory.Memory;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A thread's native memory for what lives as long as one call: copies of Java arrays, outputs, and argument slots. */
public final class CallStack implements AutoCloseable {
    /** The slots of one call. No command has half as many parameters. */
    private static final int SLOTS = 32;

    private static final int CAPACITY = 16 * 1024;

    // A subclass, since a lambda would cost a new JVM more than the first call does.
    private static final ThreadLocal<CallStack> OF_THREAD = new ThreadLocal<>() {
        @Override
        protected CallStack initialValue() {
            return new CallStack();
        }
    };

    private final MemorySegment memory = Arena.ofAuto().allocate(CAPACITY, Long.BYTES);
    private final long start = memory.address();
    /** What did not fit, until the outermost frame ends. */
    private final List<Arena> overflow = new ArrayList<>();

    private int[] frames = new int[4];
    private int depth;
    private int used;
    private long slots;
    private int filled;

    private CallStack() {}

    /** Opens a frame on this thread's stack. Frames nest, as calls do through callbacks. */
    public static CallStack push() {
        CallStack stack = OF_THREAD.get();
        if (stack.depth == stack.frames.length) {
            stack.frames = Arrays.copyOf(stack.frames, 2 * stack.depth);
        }
        stack.frames[stack.depth++] = stack.used;
        return stack;
    }

    @Override
    public void close() {
        used = frames[--depth];
        if (depth == 0 && !overflow.isEmpty()) {
            while (!overflow.isEmpty()) {
                overflow.removeLast().close();
            }
        }
    }

    /** Zeroed room for what a command writes. */
    public long reserve(long count, int size) {
        long bytes = Math.multiplyExact(count, size);
        long address = take(bytes);
        for (long i = 0; i < bytes; i += Long.BYTES) {
            putLong(address + i, 0);
        }
        return address;
    }

    /** Room that the caller fills. */
    public long take(long bytes) {
        long rounded = (bytes + Long.BYTES - 1) & -Long.BYTES;
        if (rounded < 0 || rounded > CAPACITY - used) {
            Arena arena = Arena.ofConfined();
            overflow.add(arena);
            return arena.allocate(rounded, Long.BYTES).address();
        }
        long address = start + used;
        used += (int) rounded;
        return address;
    }

    /** Starts the slots of a call's arguments, which {@code add} then fills in order. */
    public CallStack arguments() {
        slots = take(SLOTS * (long) Long.BYTES);
        filled = 0;
        return this;
    }

    public CallStack add(long value) {
        putLong(slots + (long) Long.BYTES * filled++, value);
        return this;
    }

    public CallStack addFloat(float value) {
        return add(Float.floatToRawIntBits(value));
    }

    public CallStack addDouble(double value) {
        return add(Double.doubleToRawLongBits(value));
    }

    /** Where the slots of the last {@link #arguments} start. */
    public long slots() {
        return slots;
    }

    public long copyInt(int value) {
        long address = take(Integer.BYTES);
        putInt(address, value);
        return address;
    }

    public long copyLong(long value) {
        long address = take(Long.BYTES);
        putLong(address, value);
        return address;
    }

    public long copyFloat(float value) {
        return copyInt(Float.floatToRawIntBits(value));
    }

    /** A copy of a string; 0 for null. */
    public long copy(@Nullable String text) {
        if (text == null) {
            return 0;
        }
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("A C string cannot hold a zero character.");
        }
        byte[] bytes = text.getBytes(UTF_8);
        long address = reserve(bytes.length + 1L, 1);
        MemorySegment.copy(bytes, 0, Memory.ALL, JAVA_BYTE, address, bytes.length);
        return address;
    }

    /** The address of native bytes, or a copy of those on the Java heap; 0 for null. */
    public long bytes(@Nullable MemorySegment bytes) {
        if (bytes == null || bytes.isNative()) {
            return Arguments.address(bytes, 0, "");
        }
        long address = take(bytes.byteSize());
        MemorySegment.copy(bytes, 0, Memory.ALL, address, bytes.byteSize());
        return address;
    }

    public static void putInt(long address, int value) {
        Memory.ALL.set(JAVA_INT_UNALIGNED, address, value);
    }

    public static void putLong(long address, long value) {
        Memory.ALL.set(JAVA_LONG_UNALIGNED, address, value);
    }

    public static void putFloat(long address, float value) {
        Memory.ALL.set(JAVA_FLOAT_UNALIGNED, address, value);
    }
}
