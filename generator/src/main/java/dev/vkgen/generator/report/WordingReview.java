package dev.vkgen.generator.report;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.generator.plan.PlannedRules;
import dev.vkgen.generator.plan.Wordings;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.diff.ReleaseDiff;
import dev.vkgen.spec.diff.RuleChange;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a maintainer must read before vkgen vouches for some releases: each distinct wording that costs a rule its
 * check, once, with the row of a wordings file that would approve it.
 */
public final class WordingReview {
    private static final String NO_CHECK = "TopicChecks.method";

    /** One wording of a rule, with the releases that have it, and the rows that would approve it for its owners. */
    private record Entry(RuleCoverage rule, boolean lost, Set<String> releases, Map<String, Wordings.Row> rows) {}

    private final List<String> includes;
    private final boolean commands;
    private final boolean newRules;
    private final List<String> numbers;
    private final Function<Selection, List<RuleCoverage>> coverage;
    private final List<Wordings.Row> approved;

    private final List<String> releases = new ArrayList<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** By struct and number, the last text that had a check. */
    private final Map<String, Rule> checkedTexts = new HashMap<>();

    private @Nullable Selection previous;
    private List<RuleCoverage> previousRules = List.of();

    /**
     * Starts a review of a selection.
     *
     * @param newRules whether to list the explicit rules without a check that a release adds, too
     * @param numbers if there are any, every wording of the rules with these numbers is listed, and no other
     */
    public WordingReview(List<String> includes, boolean commands, boolean newRules, List<String> numbers) {
        this(
                includes,
                commands,
                newRules,
                numbers,
                PlannedRules::of,
                Stream.concat(Wordings.rows().stream(), Wordings.readings().stream())
                        .toList());
    }

    WordingReview(
            List<String> includes,
            boolean commands,
            boolean newRules,
            List<String> numbers,
            Function<Selection, List<RuleCoverage>> coverage,
            List<Wordings.Row> approved) {
        this.includes = includes;
        this.commands = commands;
        this.newRules = newRules;
        this.numbers = numbers;
        this.coverage = coverage;
        this.approved = approved;
    }

    /**
     * Takes in the next release. A rule has lost its check if it had one in the release before.
     *
     * @param last the last release of the review. An include need only be known to it or to this release.
     */
    public void add(Registry registry, Registry last) {
        releases.add(registry.version().toString());
        Selection selection = ReleaseDiff.select(registry, last, includes, commands);
        List<RuleCoverage> rules = coverage.apply(selection);
        List<RuleChange> changes = previous == null
                ? List.of()
                : ReleaseDiff.between(previous, selection).rules();
        Set<RuleCoverage> lost = new HashSet<>();
        Set<RuleCoverage> fresh = new HashSet<>();
        for (RuleRow change : RuleRow.of(changes, previousRules, rules)) {
            RuleCoverage after = change.after();
            if (after != null && change.lostCheck()) {
                lost.add(after);
            } else if (after != null && !change.checked() && !after.rule().implicit()) {
                fresh.add(after);
            }
        }
        for (RuleCoverage rule : rules) {
            boolean isLost = rule.status() == RuleStatus.REWORDED || lost.contains(rule);
            boolean wanted = numbers.isEmpty()
                    ? isLost || (newRules && fresh.contains(rule))
                    : numbers.contains(rule.rule().suffix());
            if (wanted) {
                note(rule, isLost, row(registry, rule));
            }
            if (rule.status().checked()) {
                checkedTexts.put(id(rule), rule.rule());
            }
        }
        previous = selection;
        previousRules = rules;
    }

    private void note(RuleCoverage rule, boolean lost, Wordings.Row row) {
        // A row that says why no input can decide a wording has reviewed it.
        if (numbers.isEmpty() && !row.decidable() && approved.contains(row)) {
            return;
        }
        Entry entry = entries.computeIfAbsent(
                row.number() + " " + row.fingerprint(),
                unused -> new Entry(rule, lost, new LinkedHashSet<>(), new LinkedHashMap<>()));
        entry.releases.add(releases.get(releases.size() - 1));
        entry.rows.putIfAbsent(row.struct(), row);
    }

    /** The row of this wording, or else a new one with the owner and the check that the rule's number had last. */
    private Wordings.Row row(Registry registry, RuleCoverage rule) {
        String stem = Wordings.stem(rule.struct());
        String number = rule.rule().suffix();
        String release = registry.version().toString();
        String fingerprint = Wordings.fingerprint(registry, rule.rule());
        Wordings.Row proposed = new Wordings.Row(stem, number, release, fingerprint, NO_CHECK);
        for (Wordings.Row row : approved) {
            if (row.covers(stem) && row.fingerprint().equals(fingerprint)) {
                return row;
            }
            if (row.covers(stem) && row.number().equals(number)) {
                proposed = new Wordings.Row(row.struct(), number, release, fingerprint, row.check());
            }
        }
        return proposed;
    }

    private static String id(RuleCoverage rule) {
        return Wordings.stem(rule.struct()) + " " + rule.rule().suffix();
    }

    /** Whether any listed rule had a check, or has one under another wording. */
    public boolean checksLost() {
        return entries.values().stream().anyMatch(Entry::lost);
    }

    /** The list, for people. The rows are the only lines with tabs. */
    public String text() {
        StringBuilder text = new StringBuilder(Text.count(entries.size(), "wording"));
        text.append(" to review in Vulkan ").append(String.join(", ", releases)).append('\n');
        if (!entries.isEmpty()) {
            text.append("Where a check implements the sentence as it stands, add the row to a file in wordings/.\n");
        }
        entries.values().stream()
                .sorted(Comparator.comparing(entry -> id(entry.rule)))
                .forEach(entry -> text.append(describe(entry)));
        return text.toString();
    }

    private String describe(Entry entry) {
        Rule rule = entry.rule.rule();
        List<String> seenIn = List.copyOf(entry.releases);
        String span = seenIn.get(0) + (seenIn.size() == 1 ? "" : " to " + seenIn.get(seenIn.size() - 1));
        String state = entry.lost
                ? " lost its check"
                : entry.rule.status().checked() ? " is " + entry.rule.status().label() : " has no check";
        Rule checked = entry.rule.status().checked() ? null : checkedTexts.get(id(entry.rule));
        RuleChange change =
                new RuleChange(RuleChange.Kind.REWORDED, entry.rule.struct(), checked, rule, List.of(), List.of());
        String sentence = new RuleRow(change, null, entry.rule).sentence(new DiffText(new Text(false))::mark);
        String mend = rule.implicit()
                ? "An implicit rule has no row: the generator must learn its new form."
                : entry.rows.values().stream()
                        .map(row -> String.join(
                                "\t",
                                row.struct(),
                                Text.printable(row.number()),
                                row.release(),
                                row.fingerprint(),
                                row.check()))
                        .collect(Collectors.joining("\n"));
        return "\n" + Text.printable(rule.vuid()) + state + " in " + span + "\n  " + sentence + "\n" + mend + "\n";
    }
}
