package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The report of a finished validation. It keeps no pointer into the checked memory. */
final class RunReport implements Report {
    private static final int SHOWN = 6;

    private final String subject;
    private final List<Finding> violations;
    private final List<Finding> warnings;
    private final List<Finding> suppressed;
    private final OpenRules open;
    private final BoundValidator validator;
    private volatile OpenRules.@Nullable Tally tally;

    RunReport(String subject, Run run) {
        this.subject = subject;
        open = run.open;
        validator = run.validator;
        if (run.violations.isEmpty() && run.warnings.isEmpty()) {
            violations = List.of();
            warnings = List.of();
            suppressed = List.of();
            return;
        }
        List<Finding> setAside = new ArrayList<>();
        violations = finish(run.violations, setAside);
        warnings = finish(run.warnings, setAside);
        suppressed = List.copyOf(setAside);
    }

    private List<Finding> finish(List<PendingFinding> findings, List<Finding> setAside) {
        List<Finding> kept = new ArrayList<>();
        for (PendingFinding pending : findings) {
            Finding finding = pending.finish();
            (validator.suppresses(finding.vuid()) ? setAside : kept).add(finding);
        }
        return List.copyOf(kept);
    }

    @Override
    public List<Finding> violations() {
        return violations;
    }

    @Override
    public List<Finding> warnings() {
        return warnings;
    }

    @Override
    public List<Finding> suppressed() {
        return suppressed;
    }

    @Override
    public List<OpenRule> undecided() {
        return unsuppressed(tally().undecided());
    }

    @Override
    public List<OpenRule> unchecked() {
        return unsuppressed(tally().unchecked());
    }

    @Override
    public List<String> notVisited() {
        return tally().notVisited();
    }

    @Override
    public List<String> decided() {
        return tally().decided();
    }

    private OpenRules.Tally tally() {
        OpenRules.Tally known = tally;
        if (known == null) {
            known = open.tally(validator.bindings);
            tally = known;
        }
        return known;
    }

    private List<OpenRule> unsuppressed(List<OpenRule> rules) {
        return validator.suppressesNone()
                ? rules
                : rules.stream()
                        .filter(rule -> !validator.suppresses(rule.vuid()))
                        .toList();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        text.add(subject + ": " + count(violations.size(), "violation")
                + (warnings.isEmpty() ? "" : ", " + count(warnings.size(), "warning"))
                + (suppressed.isEmpty() ? "" : ", " + suppressed.size() + " suppressed"));
        for (Finding violation : violations) {
            text.add(violation.toString());
        }
        for (Finding warning : warnings) {
            text.add("Warning: " + warning);
        }
        List<OpenRule> undecided = undecided();
        List<OpenRule> unchecked = unchecked();
        int applicable = decided().size() + undecided.size() + unchecked.size();
        return text.add(decided().size() + " of " + count(applicable, "rule") + " decided"
                        + summary(undecided, "undecided")
                        + summary(unchecked, "unchecked")
                        + (notVisited().isEmpty() ? "" : "; not visited: " + firstFew(notVisited())))
                .toString();
    }

    private static String summary(List<OpenRule> rules, String state) {
        List<String> ids = rules.stream()
                .map(rule -> rule.vuid().replaceFirst("^VUID-.*-(\\d+)$|^VUID-[^-]*-", "$1"))
                .toList();
        return ids.isEmpty() ? "" : "; " + count(ids.size(), "rule") + " " + state + " (" + firstFew(ids) + ")";
    }

    private static String firstFew(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(SHOWN, items.size())))
                + (items.size() > SHOWN ? ", ..." : "");
    }

    private static String count(int count, String noun) {
        return (count == 0 ? "no" : Integer.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }
}
