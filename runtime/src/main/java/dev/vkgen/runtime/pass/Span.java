package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.memory.Memory;
import java.util.List;

/** The offsets of a count and of the pointer to what it counts. */
public record Span(int countOffset, int pointerOffset, int stride) {
    /** Why a rule about an array is undecided. */
    public static final String UNREADABLE = "an array is missing, or too long to read";

    static Span of(MemberOffsets struct, String count, String pointer, int stride) {
        return new Span(struct.offset(count), struct.offset(pointer), stride);
    }

    public long count(long struct) {
        return Memory.uint32(struct + countOffset);
    }

    public long pointer(long struct) {
        return Memory.int64(struct + pointerOffset);
    }

    /** The count; negative if the array cannot be read, and 0 for the address 0. */
    public int length(long struct) {
        long count = struct == 0 ? 0 : count(struct);
        return count == 0 || Memory.isReadable(pointer(struct), count) ? (int) count : -1;
    }

    /** The address of an element. */
    public long element(long struct, int index) {
        return pointer(struct) + (long) index * stride;
    }

    /** The elements of an array of 32-bit values; none where {@link #length} is not positive. */
    public List<Integer> numbers(long struct) {
        Integer[] numbers = new Integer[Math.max(0, length(struct))];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Memory.int32(element(struct, i));
        }
        return List.of(numbers);
    }
}
