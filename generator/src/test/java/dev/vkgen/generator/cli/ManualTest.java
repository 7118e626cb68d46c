package dev.vkgen.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.cli.Workbench.Result;
import dev.vkgen.generator.report.JsonValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the manual and the help to what the command does. */
class ManualTest {
    @TempDir
    Path dir;

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name));
    }

    private static Stream<CommandSpec> subcommands() {
        return CommandLineParser.describe("").getSubcommands().values().stream().map(CommandLine::getCommandSpec);
    }

    static Stream<String> examples() throws IOException {
        return Stream.concat(
                        (page("command-line.md") + page("tracking-releases.md"))
                                .lines()
                                .filter(line -> line.matches("vkgen [a-z]+ [-\\dVv].*")),
                        subcommands()
                                .flatMap(command ->
                                        Stream.of(command.usageMessage().footer()))
                                .map(String::strip))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRuns(String example) {
        String[] args = Stream.of(example.replaceAll(" > .*", "").split(" ", -1))
                .skip(1)
                .map(word -> word.startsWith("build/") ? dir.resolve(word).toString() : word)
                .toArray(String[]::new);

        Result result = new Workbench(dir).run(args);

        assertThat(result.status()).as(result.err()).isZero();
    }

    @Test
    void everyOptionIsDescribed() throws IOException {
        assertThat(page("command-line.md"))
                .contains(subcommands()
                        .flatMap(command -> command.args().stream())
                        .map(arg -> arg instanceof OptionSpec option ? "`" + option.longestName() : arg.paramLabel())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules", "releases", "diff 1.3.290 1.4.321 --include all"})
    void everyJsonFieldIsDescribed(String line) throws IOException {
        Workbench vkgen = new Workbench(dir);
        Workbench.release("1.4.321", "VK_SHADE_DIM").handle("VkLamp").write(dir.resolve("specs/1.4.321"));

        List<String> fields = JsonValues.of(vkgen.line(line + " --format json").out()).keySet().stream()
                .flatMap(pointer -> Stream.of(pointer.split("/", -1)))
                .filter(step -> !step.matches("\\d*"))
                .distinct()
                .map(field -> "`" + field + "`")
                .toList();

        assertThat(fields).hasSizeGreaterThan(5);
        assertThat(page("command-line.md")).contains(fields);
    }
}
