package dev.vkgen.spec.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
    private static final List<String> NAMES =
            List.of("VkLampInfo", "VkLampInfo2", "VkLampInfo3", "VK_EXT_dim_lamps", "all");

    @ParameterizedTest
    @CsvSource({
        "VkLmapInfo, ' Did you mean VkLampInfo?'",
        "vklampinfo2, ' Did you mean VkLampInfo2?'",
        "VkLampInfo4, ' Did you mean VkLampInfo or VkLampInfo2 or VkLampInfo3?'",
        "dim_lamps, ' Did you mean VK_EXT_dim_lamps?'",
        "VkSomethingElse, ''",
        "'', ''"
    })
    void hints(String name, String hint) {
        assertThat(Suggestions.hint(name, NAMES)).isEqualTo(hint);
    }
}
