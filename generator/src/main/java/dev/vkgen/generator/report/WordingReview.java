package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.PlannedRules;
import dev.vkgen.generator.plan.Wordings;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.diff.ReleaseDiff;
import dev.vkgen.spec.model.Registry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a maintainer must read before vkgen vouches for a release: the rules of the render pass family that lost their
 * check, and the new ones that have none. Each comes with the row of {@code wordings.tsv} that would approve it.
 *
 * @param text the list, for people
 * @param checksLost whether any rule on it had a check
 */
public record WordingReview(String text, boolean checksLost) {
    private static final String NO_CHECK = "TopicChecks.method";

    public static WordingReview of(Registry earlier, Registry tried) {
        return of(ReleaseDiff.between(earlier, tried, List.of()), PlannedRules::of, Wordings.rows());
    }

    static WordingReview of(
            ReleaseDiff diff, Function<Selection, List<RuleCoverage>> coverage, List<Wordings.Row> approved) {
        List<RuleCoverage> rules = coverage.apply(diff.to());
        Map<RuleCoverage, RuleRow> changes = new HashMap<>();
        for (RuleRow change : RuleRow.of(diff.rules(), coverage.apply(diff.from()), rules)) {
            if (change.after() != null) {
                changes.put(change.after(), change);
            }
        }
        StringBuilder entries = new StringBuilder();
        int count = 0;
        boolean checksLost = false;
        for (RuleCoverage rule : rules) {
            RuleRow change = changes.get(rule);
            boolean lost = rule.status() == RuleStatus.REWORDED || (change != null && change.lostCheck());
            if (!lost && (change == null || change.checked() || rule.rule().implicit())) {
                continue;
            }
            Wordings.Row row = row(diff.to().registry(), rule, approved);
            if (lost || !approved.contains(row)) {
                entries.append(entry(rule, change, lost, row));
                count++;
                checksLost |= lost;
            }
        }
        String title = Text.count(count, "wording") + " to review in Vulkan "
                + diff.to().registry().version() + "\n";
        String advice = "Where a check implements the sentence as it now stands, add the row to wordings.tsv.\n";
        return new WordingReview(count == 0 ? title : title + advice + entries, checksLost);
    }

    /** The row for this wording, with the check that the rule's number had last. */
    private static Wordings.Row row(Registry registry, RuleCoverage rule, List<Wordings.Row> approved) {
        String struct = Wordings.stem(rule.struct());
        String number = rule.rule().suffix();
        String fingerprint = Wordings.fingerprint(registry, rule.rule());
        String check = NO_CHECK;
        for (Wordings.Row row : approved) {
            if (row.struct().equals(struct) && row.fingerprint().equals(fingerprint)) {
                return row;
            }
            if (row.struct().equals(struct) && row.number().equals(number)) {
                check = row.check();
            }
        }
        return new Wordings.Row(struct, number, registry.version().toString(), fingerprint, check);
    }

    private static String entry(RuleCoverage rule, @Nullable RuleRow change, boolean lost, Wordings.Row row) {
        String sentence = change == null
                ? Text.printable(rule.rule().text())
                : change.sentence(new DiffText(new Text(false))::mark);
        String mend = rule.rule().implicit()
                ? "An implicit rule has no row: the generator must learn its new form."
                : String.join("\t", row.struct(), Text.printable(row.number()), row.fingerprint(), row.check());
        return "\n" + Text.printable(rule.rule().vuid()) + (lost ? " lost its check" : " has no check") + "\n  "
                + sentence + "\n" + mend + "\n";
    }
}
