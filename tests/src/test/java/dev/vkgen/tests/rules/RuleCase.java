package dev.vkgen.tests.rules;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One line of a case file.
 *
 * @param place the file and line
 * @param ids the ends of the ids of the rules that it is about
 * @param paths of all the findings of the rule, in shorthand
 * @param words the sketch, and the words with a meaning here: see {@link CaseFiles}
 */
record RuleCase(String place, List<String> ids, Verdict verdict, List<String> paths, List<String> words) {
    private static final List<String> OWN_WORDS = List.of("only:", "since:", "until:", "alone:", "also-alone:");

    enum Verdict {
        FAILS,
        HOLDS,
        UNDECIDED
    }

    /**
     * The case, for one rule of one release.
     *
     * @param root the path of the struct that is validated; empty for the render pass
     */
    record Trial(RuleCase source, RuleCoverage rule, int version, String root) {
        Sketch sketch(Bindings bindings) {
            Stream<String> words =
                    source.words.stream().filter(word -> OWN_WORDS.stream().noneMatch(word::startsWith));
            return new Sketch(bindings, version, String.join(" ", words.toList()));
        }

        String expected(Registry registry) {
            int skipped = root.isEmpty() ? 0 : Shorthand.path(registry, root).length() + 1;
            return outcome(
                    source.verdict,
                    source.paths.stream()
                            .map(path -> Shorthand.path(registry, path).substring(skipped)));
        }

        String found(Report report) {
            String vuid = rule.rule().vuid();
            List<Finding> findings = report.violations().stream()
                    .filter(finding -> finding.vuid().equals(vuid))
                    .toList();
            if (findings.stream().anyMatch(finding -> finding.values().isEmpty())) {
                return "a finding that shows no value";
            }
            boolean open =
                    report.undecided().stream().anyMatch(left -> left.vuid().equals(vuid));
            Verdict verdict = !findings.isEmpty() ? Verdict.FAILS : open ? Verdict.UNDECIDED : Verdict.HOLDS;
            return outcome(verdict, findings.stream().map(Finding::path));
        }

        private static String outcome(Verdict verdict, Stream<String> paths) {
            return verdict + " " + paths.sorted().toList();
        }
    }

    /** A trial for each rule that this names, in each version of the render pass that can hold the rule's struct. */
    List<Trial> trials(Bindings bindings) {
        Registry registry = bindings.registry();
        if (compare(registry, "since:") < 0 || compare(registry, "until:") > 0) {
            return List.of();
        }
        List<Trial> trials = new ArrayList<>();
        List<String> suffixes = ids.stream().map(id -> "-" + id).toList();
        for (RuleCoverage rule : bindings.generation().rules()) {
            if (suffixes.stream().anyMatch(rule.rule().vuid()::endsWith)) {
                for (int version : versionsOf(registry, rule.struct())) {
                    if (option("only:").map(("v" + version)::equals).orElse(true)) {
                        roots().forEach(root -> trials.add(new Trial(this, rule, version, root)));
                    }
                }
            }
        }
        return trials;
    }

    /** The versions of the render pass in which a struct has its place. */
    static List<Integer> versionsOf(Registry registry, String name) {
        Struct struct = registry.struct(name).orElseThrow();
        if (struct.name().endsWith("2")) {
            return List.of(2);
        }
        if (struct.sType() == null || name.equals("VkRenderPassCreateInfo")) {
            return List.of(1);
        }
        return struct.extendsStructs().stream()
                .filter(head -> head.matches("Vk(RenderPassCreateInfo|Subpass|Attachment).*"))
                .flatMap(head -> versionsOf(registry, head).stream())
                .distinct()
                .toList();
    }

    private List<String> roots() {
        return option("alone:")
                .map(List::of)
                .or(() -> option("also-alone:").map(root -> List.of("", root)))
                .orElse(List.of(""));
    }

    private int compare(Registry registry, String bound) {
        return option(bound)
                .map(text -> registry.version().compareTo(Version.parse(text).orElseThrow()))
                .orElse(0);
    }

    private Optional<String> option(String prefix) {
        return words.reversed().stream()
                .filter(word -> word.startsWith(prefix))
                .findFirst()
                .map(word -> word.substring(prefix.length()));
    }
}
