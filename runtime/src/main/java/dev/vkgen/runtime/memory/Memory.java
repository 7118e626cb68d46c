package dev.vkgen.runtime.memory;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Reads what a C pointer points to. Nothing here can tell whether the address is readable. */
public final class Memory {
    /** The whole address space. As a constant, it lets the JIT compiler drop the checks around each access. */
    @SuppressWarnings("restricted")
    public static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    /** The longest array that is read element by element. */
    public static final int MAX_ELEMENTS = 1 << 20;

    /** The most elements that one validation reads in all. */
    public static final int MAX_TOTAL = 1 << 21;

    /** The longest string that is read, in bytes. */
    public static final int MAX_STRING = 1 << 24;

    private Memory() {}

    public static int int8(long address) {
        return ALL.get(JAVA_BYTE, address);
    }

    public static int uint8(long address) {
        return int8(address) & 0xFF;
    }

    public static int int16(long address) {
        return ALL.get(JAVA_SHORT_UNALIGNED, address);
    }

    public static int uint16(long address) {
        return int16(address) & 0xFFFF;
    }

    public static int int32(long address) {
        return ALL.get(JAVA_INT_UNALIGNED, address);
    }

    public static long uint32(long address) {
        return int32(address) & 0xFFFF_FFFFL;
    }

    /** A 64-bit number, handle or pointer. */
    public static long int64(long address) {
        return ALL.get(JAVA_LONG_UNALIGNED, address);
    }

    public static float float32(long address) {
        return ALL.get(JAVA_FLOAT_UNALIGNED, address);
    }

    public static double float64(long address) {
        return ALL.get(JAVA_DOUBLE_UNALIGNED, address);
    }

    /** An unsigned number of 1, 2, 4 or 8 bytes. */
    public static long unsigned(long address, int bytes) {
        return switch (bytes) {
            case 1 -> uint8(address);
            case 2 -> uint16(address);
            case 4 -> uint32(address);
            default -> int64(address);
        };
    }

    /** Whether an array may be read: it is empty, or it is there and no longer than {@link #MAX_ELEMENTS}. */
    public static boolean isReadable(long pointer, long count) {
        return count == 0 || (pointer != 0 && count > 0 && count <= MAX_ELEMENTS);
    }

    /** The number of bytes before the first zero, or -1 if there is none among the first {@code limit}. */
    public static int stringLength(long address, int limit) {
        for (int i = 0; i < limit; i++) {
            if (int8(address + i) == 0) {
                return i;
            }
        }
        return -1;
    }

    /** The UTF-8 text up to the first zero, or up to {@code limit} bytes. */
    public static String string(long address, int limit) {
        int length = stringLength(address, limit);
        return new String(ALL.asSlice(address, length < 0 ? limit : length).toArray(JAVA_BYTE), UTF_8);
    }

    public static boolean isUtf8(long address, int length) {
        try {
            UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(ALL.asSlice(address, length).toArray(JAVA_BYTE)));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
