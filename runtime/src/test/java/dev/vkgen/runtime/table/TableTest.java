package dev.vkgen.runtime.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    private final Table table =
            new Table("#name|watts|colours|note\nLamp|40|red,blue|a|b\n", "LampShade|0\nLantern|7\n");

    @Test
    void cellsAreReadByTheNamesOfTheirColumns() {
        Row lamp = table.row(0);
        assertThat(lamp.integer("watts")).isEqualTo(40);
        assertThat(lamp.items("colours")).containsExactly("red", "blue");
        assertThat(lamp.text("note")).isEqualTo("a|b");
        assertThat(table.row(1).has("colours")).isFalse();
    }

    @Test
    void aColumnThatTheWriterDidNotNameIsAnError() {
        assertThatThrownBy(() -> table.row(0).text("volts")).hasMessageContaining("volts");
    }

    @ParameterizedTest
    @CsvSource({"Lamp, 0", "LampShade, 1", "Lantern, 2", "Lam, -1", "LampS, -1", "Lanterns, -1", "name, -1", "'', -1"})
    void aKeyIsFoundOnlyWholeHoweverOftenItIsSought(String key, int row) {
        for (int searches = 0; searches < 10; searches++) {
            assertThat(table.find(key)).isEqualTo(row);
        }
    }
}
