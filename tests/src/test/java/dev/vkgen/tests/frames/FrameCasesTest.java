package dev.vkgen.tests.frames;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.plan.Wordings;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.opentest4j.TestAbortedException;

/**
 * Runs the {@code .cases} files, whose verdicts were written from the text of the rules.
 *
 * <pre>
 * given $dynamic                                 the words that the lines below start from
 *   fails 06087 if colorImage.usage=SAMPLED      the end of a rule's id, and what differs
 *   holds 06087 if rendering.color0.imageView=0
 * </pre>
 *
 * Each rule that fails must also hold for the given words alone, unless a line with no {@code if} says otherwise.
 */
class FrameCasesTest {
    static final List<String> FILES = List.of(
            "framebuffers.cases", "pass-instances.cases", "rendering.cases", "secondaries.cases", "warnings.cases");

    private record Case(String place, String verdict, String id, String words) {}

    @ParameterizedTest
    @FieldSource("FILES")
    void everyCaseGetsItsVerdict(String file) {
        Map<String, List<Player.Played>> frames = new HashMap<>();
        List<String> differences = new ArrayList<>();
        for (Case each : read(file)) {
            String found;
            try {
                found = verdict(each.id(), frames.computeIfAbsent(each.words(), Frames::play));
            } catch (TestAbortedException releaseIsMissing) {
                throw releaseIsMissing;
            } catch (RuntimeException e) {
                found = e + " at " + e.getStackTrace()[0];
            }
            if (!found.equals(each.verdict())) {
                differences.add(
                        "%n%s: expected %s %s, found %s".formatted(each.place(), each.id(), each.verdict(), found));
            }
        }
        assertThat(String.join("", differences)).isEmpty();
    }

    @Test
    void everyCheckOfAttachmentsInUseHasACaseThatFails() throws IOException {
        List<Case> failing = FILES.stream()
                .flatMap(file -> read(file).stream())
                .filter(each -> each.verdict().equals("fails"))
                .toList();
        List<String[]> rows;
        try (InputStream in = Objects.requireNonNull(Wordings.class.getResourceAsStream("wordings/attachments.tsv"))) {
            rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .toList();
        }
        // The last row of a number is its latest wording.
        Map<String, String> latest = new HashMap<>();
        rows.forEach(row -> latest.put(row[1], row[4]));
        Set<String> untested = rows.stream()
                .map(row -> row[4])
                .filter(check -> !check.startsWith("- "))
                .collect(Collectors.toCollection(TreeSet::new));
        for (Case each : failing) {
            Matcher early = Pattern.compile("release:(\\S+)").matcher(each.words());
            if (early.find()) {
                rows.stream()
                        .filter(row -> row[1].equals(each.id()) && row[2].equals(early.group(1)))
                        .forEach(row -> untested.remove(row[4]));
            } else if (latest.containsKey(each.id())) {
                untested.remove(latest.get(each.id()));
            }
        }
        assertThat(untested).isEmpty();
    }

    private static String verdict(String id, List<Player.Played> frame) {
        List<Report> reports = frame.stream().map(Player.Played::report).toList();
        List<Finding> findings = reports.stream()
                .flatMap(report -> (id.matches("\\d+") ? report.violations() : report.warnings()).stream())
                .filter(finding -> finding.vuid().endsWith("-" + id))
                .toList();
        if (findings.stream()
                .anyMatch(finding ->
                        finding.values().isEmpty() && finding.conflict().isEmpty())) {
            return "a finding that shows nothing";
        }
        if (reports.stream()
                .flatMap(report -> report.unchecked().stream())
                .anyMatch(rule -> rule.vuid().endsWith(id))) {
            return "unchecked";
        }
        boolean isOpen = reports.stream()
                .flatMap(report -> report.undecided().stream())
                .anyMatch(rule -> rule.vuid().endsWith(id));
        return !findings.isEmpty() ? "fails" : isOpen ? "undecided" : "holds";
    }

    private static List<Case> read(String file) {
        Map<List<String>, Case> cases = new LinkedHashMap<>();
        List<String> lines = Script.resource(file).lines().toList();
        String given = "";
        for (int i = 0; i < lines.size(); i++) {
            String place = file + ":" + (i + 1);
            String line = lines.get(i).replaceFirst("#.*", "").strip();
            if (line.startsWith("given")) {
                given = line.substring("given".length());
            } else if (!line.isEmpty()) {
                String[] sides = line.split(" if ", 2);
                List<String> head = List.of(sides[0].split(" +", -1));
                String words = sides.length == 1 ? given : given + " " + sides[1];
                for (String id : head.subList(1, head.size())) {
                    cases.put(List.of(id, words), new Case(place, head.getFirst(), id, words));
                    if (head.getFirst().equals("fails")) {
                        cases.putIfAbsent(List.of(id, given), new Case(place + ", as given", "holds", id, given));
                    }
                }
            }
        }
        return List.copyOf(cases.values());
    }
}
