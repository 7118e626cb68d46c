package dev.vkgen.tests.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Generates, compiles and runs each sentence of {@code phrases.txt}, and of {@code rows.txt} with its own rows. */
class PhraseTest {
    private record Case(int sentence, String line) {}

    @TestFactory
    Stream<DynamicTest> eachSentenceGivesTheVerdictsThatItsWordsCallFor(@TempDir Path folder) throws IOException {
        List<String> lines = lines();
        return tests(lines, new Lamps(folder, sentences(lines)));
    }

    @TestFactory
    Stream<DynamicTest> rowsGiveTheirWordsTheMeaningOfTheirFormulas(@TempDir Path folder) throws Exception {
        List<String> lines = lines("rows.txt");
        return tests(lines, Lamps.withRows(folder, text("lamps.phrases"), sentences(lines)));
    }

    private static List<String> sentences(List<String> lines) {
        return lines.stream().filter(PhraseTest::isSentence).toList();
    }

    private static Stream<DynamicTest> tests(List<String> lines, Lamps lamps) {
        List<DynamicTest> tests = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        for (String line : lines) {
            if (isSentence(line)) {
                sentences.add(line);
            } else {
                Case example = new Case(sentences.size() - 1, line.strip());
                String name = sentences.getLast() + ": " + example.line();
                tests.add(dynamicTest(name, () -> check(lamps, example, name)));
            }
        }
        return tests.stream();
    }

    static List<String> lines() throws IOException {
        return lines("phrases.txt");
    }

    private static List<String> lines(String file) throws IOException {
        return text(file)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    static String text(String file) throws IOException {
        try (InputStream in = PhraseTest.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static boolean isSentence(String line) {
        return !line.startsWith(" ");
    }

    private static void check(Lamps lamps, Case example, String name) {
        String[] cells = example.line().split("(?<= )\\|", -1);
        Report report = lamps.validate(cells[1], cells[0]);

        assertThat(Lamps.verdict(report, example.sentence())).as(name).isEqualTo(cells[2].strip());
        if (cells.length > 3) {
            Finding finding = Lamps.findings(report, example.sentence()).get(0);
            assertThat(List.of(
                            finding.values().toString().replaceAll("^\\{|}$", ""),
                            finding.conflict(),
                            "allowed by " + String.join(" or ", finding.allowedBy())))
                    .as(name)
                    .contains(cells[3].strip());
        }
    }
}
