package dev.vkgen.runtime.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.runtime.memory.Memory;
import org.junit.jupiter.api.Test;

class CallStackTest {
    @Test
    void aNestedCallLeavesTheOuterOneItsMemoryAndGivesItsOwnBack() {
        try (CallStack outer = CallStack.push()) {
            long kept = outer.copyLong(7);
            long used;
            try (CallStack inner = CallStack.push()) {
                used = inner.copyLong(-1);
            }

            assertThat(outer.reserve(1, Long.BYTES)).isEqualTo(used);
            assertThat(Memory.int64(used)).isZero();
            assertThat(Memory.int64(kept)).isEqualTo(7);
        }
    }

    @Test
    void aStringOfAnyLengthIsCopiedWholeOrRefused() {
        String text = "é".repeat(100_000);
        try (CallStack stack = CallStack.push()) {
            assertThat(Memory.ALL.getString(stack.copy(text))).isEqualTo(text);
            assertThatThrownBy(() -> stack.copy("a\0b")).isInstanceOf(IllegalArgumentException.class);
        }
    }
}
