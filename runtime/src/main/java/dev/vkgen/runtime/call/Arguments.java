package dev.vkgen.runtime.call;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.StructArray;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Members;
import dev.vkgen.runtime.support.StructView;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns Java values into a command's arguments, and its outputs back. What would crash the driver and shows on the
 * Java side is an exception: a closed arena, heap memory, an array shorter than its count.
 */
public final class Arguments {
    private Arguments() {}

    /** The address of a struct that must be there. */
    public static long address(Struct struct) {
        long address = struct.nativeAddress();
        StructView.readableType(struct);
        return address;
    }

    /** The address of a struct; 0 for null. */
    public static long addressOrNull(@Nullable Struct struct) {
        return struct == null ? 0 : address(struct);
    }

    /** The address of an array with at least {@code count} structs; 0 for null. */
    public static long address(@Nullable StructArray<?> array, long count, String name) {
        int length = length(array);
        if (count > length) {
            throw new IllegalArgumentException(name + " needs " + count + " elements, but has " + length + ".");
        }
        return array == null ? 0 : requireOpen(array.segment()).address();
    }

    /** The same, where the command takes a null pointer whatever the count is. */
    public static long addressOrNull(@Nullable StructArray<?> array, long count, String name) {
        return array == null ? 0 : address(array, count, name);
    }

    /** The address of native memory that has at least this many bytes, unless it is a bare pointer; 0 for null. */
    public static long address(@Nullable MemorySegment segment, long bytes, String name) {
        return segment == null ? 0 : Members.address(requireOpen(segment), bytes, name);
    }

    public static int length(@Nullable StructArray<?> array) {
        return array == null ? 0 : array.length();
    }

    /** The size of a segment that gives a command its count of bytes. */
    public static long size(@Nullable MemorySegment bytes, String name) {
        if (bytes == null) {
            return 0;
        }
        if (bytes.byteSize() == 0 && bytes.address() != 0 && bytes.scope().equals(Memory.ALL.scope())) {
            throw new IllegalArgumentException(name + " takes its size from the segment, and a bare pointer has none."
                    + " Use reinterpret(size), or the command's C form.");
        }
        return bytes.byteSize();
    }

    /** Refuses an array that is not as long as the command reads it. */
    public static void requireLength(String name, long length, long expected) {
        if (length != expected) {
            throw new IllegalArgumentException(name + " needs " + expected + " elements, but has " + length + ".");
        }
    }

    /** The same for an array that may be left out. */
    public static void requireLengthOrNone(String name, long length, long expected) {
        if (length != 0) {
            requireLength(name, length, expected);
        }
    }

    /** Views of the first structs of an array that a command has filled. */
    public static <T extends Struct> List<T> list(StructArray<T> array, long count) {
        List<T> list = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            list.add(array.get(i));
        }
        return Collections.unmodifiableList(list);
    }

    public static byte[] bytes(long address, long count) {
        return Memory.ALL.asSlice(address, count).toArray(JAVA_BYTE);
    }

    private static MemorySegment requireOpen(MemorySegment segment) {
        if (!segment.scope().isAlive()) {
            throw new IllegalStateException("Already closed");
        }
        return segment;
    }
}
