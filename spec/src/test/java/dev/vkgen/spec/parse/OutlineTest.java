package dev.vkgen.spec.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'v':{'a':{'k':[1]},'b':{},'c':{'}':'\\\\'}}} | {'v':{'a':{},'b':{},'c':{}}}",
                "{'v':{'a':{'k':'\\'}'},'b':[2]}} | {'v':{'a':{},'b':[2]}}",
                "{'v':{'a':{'k':[1}]}} | {'v':{'a':{'k':[1}]}}",
                "{'v':{'a':{'k':1},'b | {'v':{'a':{'k':1},'b"
            })
    void emptiesTheThirdLevelOfWhatIsBalanced(String text, String outline) throws IOException {
        assertThat(new String(new Outline(text.replace('\'', '"').getBytes(UTF_8)).readAllBytes(), UTF_8))
                .isEqualTo(outline.replace('\'', '"'));
    }

    @Test
    void everyByteKnowsWhereItCameFrom() throws IOException {
        byte[] text = ("{\"v\": {" + "\"a\": {\"k\": 1}, \"b\": {}, ".repeat(3000) + "\"z\": 0}}").getBytes(UTF_8);
        Outline outline = new Outline(text);
        byte[] kept = outline.readAllBytes();
        byte[] traced = new byte[kept.length];
        for (int i = 0; i < kept.length; i++) {
            traced[i] = text[outline.original(i)];
        }
        assertThat(kept).hasSize(text.length - 3000 * "\"k\": 1".length()).isEqualTo(traced);
    }
}
