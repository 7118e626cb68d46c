package dev.vkgen.generator.grammar.phrase;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.vkgen.spec.model.SpecException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseTableTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            phrase the load = 1                      => starts no row
            term the load                            => a row is a keyword
            term the (load = 1                       => ")" is missing
            term the load ] = 1                      => stands outside any bracket
            term [the load] = 1                      => needs a word
            term the load of {x:bulb} = 1            => "bulb" is no type
            term the load = 1 +                      => a name or a value should stand at the end
            term the load = (1 2)                    => ")" should stand before "2)"
            term the load = 1x                       => 1x is no number
            term the load = weigh(1)                 => nothing named weigh takes 1 arguments
            term the load = min(1)                   => nothing named min takes 1 arguments
            claim is heavy = true                    => a hole for its subject
            claim {x} weigh much = true              => a claim's verb
            reword {x} too = {x}                     => no holes but
            define twice(y) = y + y                  => already defined at lamps.phrases:2
            define max(a, b) = a                     => is built in
            function f(x): bool = Terms.f            => write a function as in
            property colour = 1                      => name a type and a member
            """)
    void aBadRowIsNamedByItsFileAndLine(String row, String complaint) {
        String file = "# Lamps.\ndefine twice(x)\n    = 2 * x\n" + row + "\n";

        assertThatExceptionOfType(SpecException.class)
                .isThrownBy(() -> new PhraseTable(Map.of("lamps.phrases", file)))
                .withMessageStartingWith("lamps.phrases:4: ")
                .withMessageContaining(complaint);
    }
}
