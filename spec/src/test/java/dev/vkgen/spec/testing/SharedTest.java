package dev.vkgen.spec.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SharedTest {
    @Test
    void eachKindOfReleaseIsTheOneThatWasAskedFor() {
        for (String release : new String[] {Shared.RELEASES.get(0), Shared.LATEST, "1.3.250"}) {
            assertThat(Shared.registry(release).version()).hasToString(release);
        }
    }
}
