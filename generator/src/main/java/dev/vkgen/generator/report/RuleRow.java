package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.spec.diff.RuleChange;
import dev.vkgen.spec.diff.Span;
import dev.vkgen.spec.model.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A changed rule, with how it was and is checked.
 *
 * @param before null for an added rule
 * @param after null for a removed rule
 */
record RuleRow(
        RuleChange change,
        @Nullable RuleCoverage before,
        @Nullable RuleCoverage after) {
    static List<RuleRow> of(List<RuleChange> changes, List<RuleCoverage> before, List<RuleCoverage> after) {
        Map<Rule, RuleCoverage> was = byRule(before);
        Map<Rule, RuleCoverage> now = byRule(after);
        return changes.stream()
                .map(change -> new RuleRow(change, was.get(change.before()), now.get(change.after())))
                .toList();
    }

    static Map<String, List<RuleRow>> byStruct(List<RuleRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.change.struct(), TreeMap::new, Collectors.toList()));
    }

    private static Map<Rule, RuleCoverage> byRule(List<RuleCoverage> coverage) {
        Map<Rule, RuleCoverage> rules = new HashMap<>();
        coverage.forEach(covered -> rules.put(covered.rule(), covered));
        return rules;
    }

    String vuid() {
        return change.rule().vuid();
    }

    boolean checked() {
        return after != null && after.status().checked();
    }

    boolean lostCheck() {
        return before != null && before.status().checked() && after != null && !checked();
    }

    /** Whether it is hidden by default. */
    boolean minor() {
        return change.kind() == RuleChange.Kind.EDITORIAL && !lostCheck();
    }

    /** Whether it is still checked, as a phrase. */
    String status() {
        if (after == null) {
            return before != null && before.status().checked() ? "was checked" : "was not checked";
        }
        return (checked() ? "checked" : lostCheck() ? "no longer checked" : "not checked")
                + (after.status() == RuleStatus.UNCHECKED
                        ? ""
                        : ": " + after.status().label());
    }

    /** What the marked sentence does not show at a glance, a line each. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (change.before() != null && !change.before().vuid().equals(vuid())) {
            remarks.add("was " + change.before().vuid());
        }
        if (change.kind() == RuleChange.Kind.CONSTANTS
                && !change.addedConstants().isEmpty()) {
            remarks.add("gains " + String.join(", ", change.addedConstants()));
        }
        if (change.kind() == RuleChange.Kind.CONSTANTS
                && !change.removedConstants().isEmpty()) {
            remarks.add("loses " + String.join(", ", change.removedConstants()));
        }
        if (after != null && after.note() != null) {
            remarks.add("note: " + after.note());
        }
        return remarks;
    }

    /**
     * The sentence, with the changed words marked if it is in both releases.
     *
     * @param mark gives the output for a run of words, which has no space at either end unless it is unchanged
     */
    String sentence(BiFunction<Span.Kind, String, String> mark) {
        if (change.before() == null || change.after() == null) {
            return mark.apply(Span.Kind.SAME, change.rule().text());
        }
        StringBuilder sentence = new StringBuilder();
        for (Span span : change.words()) {
            boolean spaced = span.kind() != Span.Kind.SAME && span.text().startsWith(" ");
            sentence.append(spaced ? " " : "")
                    .append(mark.apply(span.kind(), span.text().substring(spaced ? 1 : 0)));
        }
        return sentence.toString();
    }
}
