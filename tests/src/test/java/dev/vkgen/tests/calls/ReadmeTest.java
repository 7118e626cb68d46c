package dev.vkgen.tests.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.ValidationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static String block(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("../README.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void theProgramThrowsWhatThePageShows() throws IOException {
        String source = block("java").replace("com.example.vk", Bindings.PACKAGE);
        Class<?> program = CallPrograms.bindings().program("Mistake", source);

        Throwable thrown =
                catchThrowable(() -> program.getMethod("main", String[].class).invoke(null, (Object) new String[0]));

        assertThat(thrown).cause().isInstanceOf(ValidationException.class);
        // The page cuts a long line short with three dots.
        assertLinesMatch(
                block("text").lines().map(line -> Pattern.quote(line).replace("...", "\\E.+\\Q")),
                thrown.getCause().getMessage().lines(),
                thrown.getCause().getMessage());
    }
}
