package dev.vkgen.runtime.support;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RuntimeCompatibilityTest {
    @Test
    void onlySixtyFourBitAddressesFit() {
        RuntimeCompatibility.check(RuntimeCompatibility.REVISION, "1.0.0", 8);

        assertThatThrownBy(() -> RuntimeCompatibility.check(RuntimeCompatibility.REVISION, "1.0.0", 4))
                .isInstanceOf(LinkageError.class)
                .hasMessageContainingAll("64-bit targets", "32 bits");
    }

    @Test
    void codeThatIsTooOldIsRefused() {
        assertThatThrownBy(() -> RuntimeCompatibility.check(RuntimeCompatibility.OLDEST_REVISION - 1, "0.0.1", 8))
                .isInstanceOf(LinkageError.class)
                .hasMessageContaining("vkgen 0.0.1 does not fit");
    }
}
