package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.spec.diff.RuleChange;
import dev.vkgen.spec.diff.TypeChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One part of a diff. Each change is in exactly one.
 *
 * @param sameWording the rules that lost their check though their text did not change
 */
record DiffPart(String title, List<TypeGroup> types, List<RuleRow> rules, List<RuleCoverage> sameWording) {
    /**
     * The parts that are not empty, with what a reader must act on first.
     *
     * @param fold whether long runs of new constants are cut short
     */
    static List<DiffPart> of(DiffSummary summary, List<RuleRow> rows, boolean fold) {
        List<TypeChange> types = new ArrayList<>(summary.diff.types());
        List<RuleRow> rules = new ArrayList<>(rows);
        List<TypeChange> deprecations = take(types, change -> change.kind() == TypeChange.Kind.DEPRECATED);
        List<TypeChange> breaking = take(types, TypeChange::breaking);
        List<RuleRow> lost = take(rules, RuleRow::lostCheck);
        List<RuleRow> added = take(rules, row -> row.change().kind() == RuleChange.Kind.ADDED);
        Set<String> told = lost.stream().map(RuleRow::vuid).collect(Collectors.toSet());
        List<RuleCoverage> sameWording = summary.after.stream()
                .filter(rule ->
                        !rule.status().checked() && !told.contains(rule.rule().vuid()))
                .filter(rule -> summary.lostChecks.contains(rule.rule().vuid()))
                .toList();
        return Stream.of(
                        ofTypes("Deprecations", deprecations, fold),
                        ofTypes("Breaking changes", breaking, fold),
                        new DiffPart("Lost checks", List.of(), lost, sameWording),
                        new DiffPart("Changed rules", List.of(), rules, List.of()),
                        new DiffPart("New rules", List.of(), added, List.of()),
                        ofTypes("Other changes", types, fold))
                .filter(part -> part.size() > 0)
                .toList();
    }

    private static DiffPart ofTypes(String title, List<TypeChange> changes, boolean fold) {
        return new DiffPart(title, TypeGroup.of(changes, fold), List.of(), List.of());
    }

    private static <T> List<T> take(List<T> from, Predicate<T> wanted) {
        List<T> taken = from.stream().filter(wanted).toList();
        from.removeIf(wanted);
        return taken;
    }

    int size() {
        return types.stream()
                        .mapToInt(group -> group.shown().size() + group.folded().size())
                        .sum()
                + rules.size()
                + sameWording.size();
    }

    /** As Markdown hosts make it of a heading. */
    String anchor() {
        return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** A line for each rule that lost its check with no change to its text. */
    List<String> sameWordingLines() {
        return sameWording.stream()
                .map(rule -> rule.rule().vuid() + " has the same text, but " + rule.note())
                .toList();
    }
}
