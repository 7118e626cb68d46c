package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.spec.diff.ReleaseDiff;
import dev.vkgen.spec.diff.RuleChange;
import dev.vkgen.spec.diff.TypeChange;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The figures that open a diff in every format. */
final class DiffSummary {
    private static final int NAMED_LOSSES = 3;

    final ReleaseDiff diff;
    final List<String> includes;
    final List<RuleCoverage> before;
    final List<RuleCoverage> after;

    /** The ids of the rules that had a check and have none now, whether or not their text changed. */
    final List<String> lostChecks;

    DiffSummary(
            ReleaseDiff diff,
            List<String> includes,
            List<RuleRow> rows,
            List<RuleCoverage> before,
            List<RuleCoverage> after) {
        this.diff = diff;
        this.includes = includes;
        this.before = before;
        this.after = after;
        Set<String> wereChecked = new HashSet<>();
        before.stream()
                .filter(rule -> rule.status().checked())
                .forEach(rule -> wereChecked.add(rule.rule().vuid()));
        rows.stream().filter(RuleRow::lostCheck).forEach(row -> wereChecked.add(row.vuid()));
        lostChecks = after.stream()
                .filter(rule -> !rule.status().checked())
                .map(rule -> rule.rule().vuid())
                .filter(wereChecked::contains)
                .distinct()
                .toList();
    }

    String from() {
        return diff.from().registry().version().toString();
    }

    String to() {
        return diff.to().registry().version().toString();
    }

    String title() {
        return "Vulkan " + from() + " to " + to();
    }

    String selection() {
        return "Selection: " + String.join(", ", includes) + (diff.to().hasCommands() ? ", with commands" : "");
    }

    long breaking() {
        return diff.types().stream().filter(TypeChange::breaking).count();
    }

    long count(RuleChange.Kind kind) {
        return diff.rules().stream().filter(change -> change.kind() == kind).count();
    }

    static long checked(List<RuleCoverage> rules) {
        return rules.stream().filter(rule -> rule.status().checked()).count();
    }

    /**
     * Labels and their phrases, in order.
     *
     * @param editorialHint what to say after the count of editorial changes
     */
    Map<String, String> lines(String editorialHint) {
        Map<String, String> lines = new LinkedHashMap<>();
        long types = diff.types().stream().map(TypeChange::type).distinct().count();
        lines.put(
                "Types",
                types == 0
                        ? "no changes"
                        : Text.count(diff.types().size(), "change") + " in " + Text.count(types, "type") + "; "
                                + (breaking() == 0 ? "none" : Long.toString(breaking())) + " can break code");
        if (!diff.comparesRules()) {
            lines.put("Rules", "not compared, because a release has no validusage.json");
            return lines;
        }
        StringJoiner rules = new StringJoiner(", ").setEmptyValue("no changes");
        for (RuleChange.Kind kind : RuleChange.Kind.values()) {
            if (count(kind) > 0) {
                rules.add(count(kind) + " "
                        + (kind == RuleChange.Kind.CONSTANTS ? "with other constants" : Text.label(kind))
                        + (kind == RuleChange.Kind.EDITORIAL ? editorialHint : ""));
            }
        }
        lines.put("Rules", rules.toString());
        lines.put(
                "Checked",
                checked(after) + " of " + Text.count(after.size(), "rule") + ", against " + checked(before) + " of "
                        + before.size() + " at " + from());
        if (!lostChecks.isEmpty()) {
            int unnamed = Math.max(0, lostChecks.size() - NAMED_LOSSES);
            String named = String.join(", ", lostChecks.subList(0, lostChecks.size() - unnamed));
            lines.put("Checks lost", unnamed == 0 ? named : named + " and " + unnamed + " more");
        }
        return lines;
    }
}
