package dev.vkgen.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.vkgen.harness.Bindings;
import dev.vkgen.tests.Releases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static String blocks(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    @Test
    void theSamplesOfGeneratedCodePrintWhatThePageShows() throws IOException {
        check("docs/generated-code.md", Programs.samples());
    }

    @Test
    void theSamplesOfValidationPrintWhatThePageShows() throws IOException {
        check("docs/validation.md", Releases.latest());
    }

    private static void check(String name, Bindings bindings) throws IOException {
        String page = Files.readString(Path.of("..", name));
        Class<?> program = bindings.program("Manual", """
                import static vk.Vk.*;
                import dev.vkgen.runtime.*;
                import java.lang.foreign.Arena;
                import vk.*;
                public class Manual {
                    static Arena arena;
                    public static void run(Arena given, java.io.PrintStream out) {
                        arena = given;
                """ + blocks(page, "java").replace("System.out", "out") + "}}");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (Arena arena = Arena.ofConfined()) {
            Programs.run(program, "run", arena, new PrintStream(printed, true, UTF_8));
        }
        // A page cuts a long line short with three dots.
        assertLinesMatch(
                blocks(page, "text").lines().map(line -> Pattern.quote(line).replace("...", "\\E.+\\Q")),
                printed.toString(UTF_8).lines(),
                printed.toString(UTF_8));
    }
}
