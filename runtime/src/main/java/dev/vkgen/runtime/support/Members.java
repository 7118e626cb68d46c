package dev.vkgen.runtime.support;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.StructArray;
import dev.vkgen.runtime.StructOrArray;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.Storage;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of member accessors that are the same for every struct. */
public final class Members {
    private Members() {}

    /** The value, if it fits an unsigned member of this many bits. */
    public static int unsigned(long value, int bits, String member) {
        if (value >>> bits != 0) {
            throw tooWide(value, member, "0 to " + ((1L << bits) - 1));
        }
        return (int) value;
    }

    /** The value, if it fits a signed member of this many bits. */
    public static int signed(int value, int bits, String member) {
        long half = 1L << (bits - 1);
        if (value < -half || value >= half) {
            throw tooWide(value, member, -half + " to " + (half - 1));
        }
        return value;
    }

    private static IllegalArgumentException tooWide(long value, String member, String range) {
        return new IllegalArgumentException(value + " does not fit " + member + ", which holds " + range + ".");
    }

    /** Replaces a bit-field in the 32-bit unit at an offset. */
    public static void setBits(MemorySegment memory, long offset, int shift, int bits, int value) {
        int mask = (int) ((1L << bits) - 1) << shift;
        memory.set(
                JAVA_INT_UNALIGNED, offset, (memory.get(JAVA_INT_UNALIGNED, offset) & ~mask) | (value << shift & mask));
    }

    /** The address of a native segment; 0 for null. */
    public static long address(@Nullable MemorySegment segment) {
        return segment == null ? 0 : Storage.requireNative(segment).address();
    }

    /** The address of a segment that must hold at least this many bytes, unless it is null or a bare pointer. */
    public static long address(@Nullable MemorySegment segment, long bytes, String member) {
        if (segment != null && segment.byteSize() != 0 && segment.byteSize() < bytes) {
            throw new IllegalArgumentException(
                    member + " needs " + bytes + " bytes, but the segment has " + segment.byteSize() + ".");
        }
        return address(segment);
    }

    /** The address of an array whose length no member takes; 0 for null and for no elements. */
    public static long addressUnlessEmpty(@Nullable MemorySegment segment) {
        long address = address(segment);
        return segment == null || segment.byteSize() == 0 ? 0 : address;
    }

    /** How many structs there are: one, unless it is an array. */
    public static int count(StructOrArray<?> structs) {
        return structs instanceof StructArray<?> array ? array.length() : 1;
    }

    /** Copies structs into an array of their number. */
    public static <T extends Struct, A extends StructArray<T>> A copy(T[] structs, A array) {
        for (int i = 0; i < structs.length; i++) {
            array.get(i).segment().copyFrom(structs[i].segment());
        }
        return array;
    }

    /** Copies bytes to native memory, aligned for any element; {@link MemorySegment#NULL} for none. */
    public static MemorySegment copy(SegmentAllocator allocator, byte[] bytes) {
        return bytes.length == 0
                ? MemorySegment.NULL
                : allocator.allocate(bytes.length, Long.BYTES).copyFrom(MemorySegment.ofArray(bytes));
    }

    /** Refuses a number of values that is not the one that a member always has. */
    public static void requireLength(int given, int length, String member) {
        if (given != length) {
            throw new IllegalArgumentException(member + " has " + length + " elements, but got " + given + ".");
        }
    }

    /** The memory behind a pointer; {@link MemorySegment#NULL} for a null one, and for no elements. */
    public static MemorySegment pointee(long address, long count, int size) {
        return address == 0 || count == 0
                ? MemorySegment.NULL
                : Memory.ALL.asSlice(address, Math.multiplyExact(count, size));
    }

    /**
     * How many whole elements a segment holds. An empty one from the global arena looks just like a bare pointer, so it
     * is refused where the struct's count says that there should be elements.
     *
     * @param count what the struct says now
     */
    public static long elements(MemorySegment segment, int size, long count, String member) {
        if (segment.byteSize() == 0 && count != 0 && segment.scope().equals(Memory.ALL.scope())) {
            throw new IllegalArgumentException(member + " takes its count from the size of the segment, and a bare"
                    + " pointer has none. Use " + member + "Pointer(address), or null for no elements.");
        }
        if (segment.byteSize() % size != 0) {
            throw new IllegalArgumentException(
                    member + " has elements of " + size + " bytes, but the segment has " + segment.byteSize() + ".");
        }
        return segment.byteSize() / size;
    }

    /** The address of one element of the array behind a pointer. */
    public static long element(long pointer, int index, long count, int size, String member) {
        if (pointer == 0) {
            throw new IndexOutOfBoundsException(member + " is NULL.");
        }
        return pointer + Objects.checkIndex(index, count) * size;
    }

    /** A count member as the length of a view. */
    public static int length(long count, String member) {
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw new IllegalStateException(member + " cannot have " + Long.toUnsignedString(count) + " elements.");
        }
        return (int) count;
    }

    /** Refuses an array whose length differs from that of another that is set and shares its count. */
    public static void requireSameLength(String member, long length, String other, long pointer, long count) {
        if (pointer != 0 && length != count) {
            throw new IllegalArgumentException(member + " has " + length + " elements, but shares its count with "
                    + other + ", which has " + count + ". Give both the same length, or clear " + other + " first.");
        }
    }

    /** The string behind a pointer; null for a null one. */
    public static @Nullable String string(long address) {
        return address == 0 ? null : Memory.string(address, Memory.MAX_STRING);
    }

    /** The string in an inline array, which need not end in a zero when it fills the array. */
    public static String string(MemorySegment memory, long offset, int capacity) {
        byte[] bytes = memory.asSlice(offset, capacity).toArray(JAVA_BYTE);
        int length = 0;
        while (length < capacity && bytes[length] != 0) {
            length++;
        }
        return new String(bytes, 0, length, UTF_8);
    }

    /** Writes a string into an inline array, and zeroes the rest of it. */
    public static void setString(MemorySegment memory, long offset, int capacity, String value, String member) {
        byte[] bytes = withoutZero(value).getBytes(UTF_8);
        if (bytes.length >= capacity) {
            throw new IllegalArgumentException(
                    member + " holds " + (capacity - 1) + " bytes of UTF-8, but the string has " + bytes.length + ".");
        }
        MemorySegment.copy(Arrays.copyOf(bytes, capacity), 0, memory, JAVA_BYTE, offset, capacity);
    }

    /** Copies a string to native memory, and gives its address; 0 for null. */
    public static long allocate(SegmentAllocator allocator, @Nullable String value) {
        return value == null ? 0 : address(allocator.allocateFrom(withoutZero(value)));
    }

    private static String withoutZero(String value) {
        if (value.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("A C string cannot hold a zero character.");
        }
        return value;
    }
}
