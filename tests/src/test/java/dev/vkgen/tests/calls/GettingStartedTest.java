package dev.vkgen.tests.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.vkgen.tests.Releases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GettingStartedTest {
    private static final Path EXAMPLE = Path.of("../examples/triangle");

    @Test
    void theProgramPrintsWhatThePageShows() throws IOException, ReflectiveOperationException, URISyntaxException {
        CallPrograms.requireLavapipe();
        String source = blocks("java")
                .replace("package com.example;", "")
                .replace("com.example.vk", "vk")
                .replace("class Main {", "class Main { public static PrintStream out;")
                .replace("System.out", "out");
        Class<?> program = Releases.latest().program("Main", source);
        Path classes = Path.of(
                program.getProtectionDomain().getCodeSource().getLocation().toURI());
        for (String shader : List.of("triangle.vert.spv", "triangle.frag.spv")) {
            Files.copy(EXAMPLE.resolve("src/main/resources/com/example").resolve(shader), classes.resolve(shader));
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        program.getField("out").set(null, new PrintStream(printed, true, UTF_8));

        program.getMethod("main", String[].class).invoke(null, (Object) new String[0]);

        // The page cuts a long line short with a space and three dots.
        assertLinesMatch(
                blocks("text").lines().map(line -> Pattern.quote(line).replace(" ...", " \\E.+\\Q")),
                printed.toString(UTF_8).lines(),
                printed.toString(UTF_8));
    }

    @Test
    void theConfigurationAndTheCopiedFilesAreThoseOfTheExample() throws IOException {
        assertThat(EXAMPLE.resolve("pom.xml")).content().containsIgnoringWhitespaces(blocks("xml"));
        assertThat(Pattern.compile("examples/\\S+").matcher(blocks("sh")).results())
                .isNotEmpty()
                .allSatisfy(path -> assertThat(Path.of("..", path.group())).exists());
    }

    private static String blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/getting-started.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }
}
