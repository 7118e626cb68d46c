package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.memory.Memory;

/** The offsets of a count and of the pointer to what it counts. */
record Span(int countOffset, int pointerOffset, int stride) {
    static Span of(MemberOffsets struct, String count, String pointer, int stride) {
        return new Span(struct.offset(count), struct.offset(pointer), stride);
    }

    long count(long struct) {
        return Memory.uint32(struct + countOffset);
    }

    long pointer(long struct) {
        return Memory.int64(struct + pointerOffset);
    }
}
