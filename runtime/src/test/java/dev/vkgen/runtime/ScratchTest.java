package dev.vkgen.runtime;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScratchTest {
    @Test
    void framesNestAndEachFreesOnlyItsOwn() {
        Scratch scratch = new Scratch(Arena.ofAuto(), 1024);
        long[] addresses = new long[20];
        for (int i = 0; i < addresses.length; i++) {
            addresses[i] = scratch.push().allocate(3).fill((byte) 1).address();
        }
        assertThat(addresses).isSorted().doesNotHaveDuplicates();

        for (int i = addresses.length - 1; i >= 0; i--) {
            scratch.close();
            MemorySegment again = scratch.allocate(3);
            assertThat(again.address()).isEqualTo(addresses[i]);
            assertThat(again.toArray(JAVA_BYTE)).containsOnly(0);
        }
        assertThatThrownBy(scratch::close).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 8, 16, 256})
    void memoryIsAligned(long alignment) {
        Scratch scratch = new Scratch(Arena.ofAuto(), 1024);
        long first = scratch.allocate(1).address();

        long second = scratch.allocate(1, alignment).address();

        assertThat(second).isGreaterThan(first);
        assertThat(second % alignment).isZero();
    }

    @Test
    void aRefusedRequestTakesNothing() {
        Scratch scratch = new Scratch(Arena.ofAuto(), 16);

        assertThatThrownBy(() -> scratch.allocate(17)).hasMessageContaining("make the scratch block larger");
        assertThatThrownBy(() -> scratch.allocate(Long.MAX_VALUE)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> scratch.allocate(1, 3)).isInstanceOf(IllegalArgumentException.class);
        assertThat(scratch.allocate(16).byteSize()).isEqualTo(16);
    }
}
