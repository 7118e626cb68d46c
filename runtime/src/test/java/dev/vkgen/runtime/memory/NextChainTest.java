package dev.vkgen.runtime.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NextChainTest {
    /** Structs of the types 0, 1, 2 and so on. The last one leads to the one of an index, or to none. */
    private static long chain(Arena arena, int structs, int lastLeadsTo) {
        MemorySegment memory = arena.allocate(16L * structs, Long.BYTES);
        for (int i = 0; i < structs; i++) {
            int next = i + 1 < structs ? i + 1 : lastLeadsTo;
            memory.set(ValueLayout.JAVA_INT, 16L * i, i);
            memory.set(ValueLayout.JAVA_LONG, 16L * i + 8, next < 0 ? 0 : memory.address() + 16L * next);
        }
        return memory.address();
    }

    @ParameterizedTest
    @CsvSource({
        "1, -1, 0, true",
        "4, -1, 3, true",
        "1, 0, 0, false",
        "4, 0, 3, false",
        "4, 2, 3, false",
        "1025, -1, 1024, true",
        "1026, -1, 1024, false"
    })
    void eachStructCountsOnceAndAnEndlessChainIsToldApart(int structs, int lastLeadsTo, int length, boolean ends) {
        try (Arena arena = Arena.ofConfined()) {
            long head = chain(arena, structs, lastLeadsTo);
            assertThat(NextChain.length(head)).isEqualTo(length);
            assertThat(NextChain.endsAfter(head, length)).isEqualTo(ends);
        }
    }

    @Test
    void aSearchSkipsTheHeadAndEndsInACycle() {
        try (Arena arena = Arena.ofConfined()) {
            long head = chain(arena, 4, 1);
            assertThat(NextChain.find(head, 3)).isEqualTo(head + 48);
            assertThat(NextChain.find(head, 0)).isZero();
        }
    }
}
