package dev.vkgen.tests.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallsManualTest {
    @ParameterizedTest
    @ValueSource(strings = {"commands.md", "checked-calls.md"})
    void theSamplesPrintWhatThePageShows(String page) throws IOException, ReflectiveOperationException {
        CallPrograms.requireLavapipe();
        String samples = String.join("", blocks(page, "java")).replace("System.out", "out");
        Class<?> program = CallPrograms.compile(
                "Manual",
                "public class Manual { public static void run(Arena arena, java.io.PrintStream out) {" + samples
                        + "}}");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        try (Arena arena = Arena.ofConfined()) {
            program.getMethod("run", Arena.class, PrintStream.class)
                    .invoke(null, arena, new PrintStream(printed, true, UTF_8));
        }

        assertThat(printed.toString(UTF_8)).isEqualToNormalizingNewlines(String.join("", blocks(page, "text")));
    }

    /** The example is built and run, so a quotation from it works. */
    @Test
    void theSamplesForLwjglAreQuotedFromItsExample() throws IOException {
        Path example = Path.of("../examples/lwjgl");
        StringBuilder known = new StringBuilder(Files.readString(example.resolve("pom.xml")));
        try (Stream<Path> files = Files.walk(example.resolve("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                known.append(Files.readString(file));
            }
        }

        assertThat(blocks("lwjgl.md", "\\w+"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(known).containsIgnoringWhitespaces(block));
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
