package dev.vkgen.tests.rules;

import dev.vkgen.tests.rules.RuleCase.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reads the {@code .cases} resources, one for each topic.
 *
 * <pre>
 * rule 00849 03067                                   the ends of the ids; it starts a block
 * given a0.samples=4 a1 s0.color0=0 s0.resolve0=1    a {@link Sketch} that the lines below start from
 *   holds
 *   fails s0.resolve0.attachment if a1.samples=4     the path of each finding, and what differs
 *   undecided if alone:s0
 * </pre>
 *
 * A case runs at every reference release that has one of the rules, in each version of the render pass. These words
 * change that: {@code since:1.3.239}, {@code until:1.3.290}, {@code only:v2}, {@code alone:PATH} to validate just the
 * struct at a path, and {@code also-alone:PATH} to expect the same of it as of the render pass.
 */
final class CaseFiles {
    /** By file name. */
    static final Map<String, List<RuleCase>> ALL = readAll();

    private CaseFiles() {}

    static Stream<RuleCase> cases() {
        return ALL.values().stream().flatMap(List::stream);
    }

    private static Map<String, List<RuleCase>> readAll() {
        Map<String, List<RuleCase>> all = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of(
                Objects.requireNonNull(CaseFiles.class.getResource("cases")).toURI()))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                all.put(name, parse(name, Files.readAllLines(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return all;
    }

    private static List<RuleCase> parse(String file, List<String> lines) {
        List<RuleCase> cases = new ArrayList<>();
        List<String> ids = List.of();
        List<String> given = List.of();
        for (int i = 0; i < lines.size(); i++) {
            String place = file + ":" + (i + 1);
            List<String> words =
                    List.of(lines.get(i).replaceFirst("#.*", "").strip().split(" +", -1));
            List<String> rest = words.subList(1, words.size());
            switch (words.getFirst()) {
                case "" -> {}
                case "rule" -> {
                    ids = rest;
                    given = List.of();
                }
                case "given" -> given = rest;
                case "fails", "holds", "undecided" -> {
                    int split = rest.contains("if") ? rest.indexOf("if") : rest.size();
                    Verdict verdict = Verdict.valueOf(words.getFirst().toUpperCase(Locale.ROOT));
                    Stream<String> sketch =
                            Stream.concat(given.stream(), rest.stream().skip(split + 1L));
                    cases.add(new RuleCase(place, ids, verdict, rest.subList(0, split), sketch.toList()));
                }
                default ->
                    throw new IllegalArgumentException(
                            place + ": start the line with rule, given, fails, holds or undecided.");
            }
        }
        return cases;
    }
}
