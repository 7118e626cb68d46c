package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of a finished validation. It keeps no pointer into the checked memory. */
final class RunReport implements Report {
    private static final int IDS_SHOWN = 6;

    private final String struct;
    private final List<Finding> violations;
    private final List<Finding> suppressed;
    private final OpenRules open;
    private final Set<String> suppressedIds;

    RunReport(String struct, Run run, Set<String> suppressedIds) {
        this.struct = struct;
        this.open = run.open;
        this.suppressedIds = suppressedIds;
        if (run.violations.isEmpty()) {
            violations = List.of();
            suppressed = List.of();
            return;
        }
        List<Finding> kept = new ArrayList<>();
        List<Finding> setAside = new ArrayList<>();
        for (Draft draft : run.violations) {
            Finding finding = draft.finish();
            (isSuppressed(finding.vuid()) ? setAside : kept).add(finding);
        }
        violations = List.copyOf(kept);
        suppressed = List.copyOf(setAside);
    }

    @Override
    public List<Finding> violations() {
        return violations;
    }

    @Override
    public List<Finding> suppressed() {
        return suppressed;
    }

    @Override
    public List<OpenRule> undecided() {
        return open(false);
    }

    @Override
    public List<OpenRule> unchecked() {
        return open(true);
    }

    private List<OpenRule> open(boolean unchecked) {
        return open.list(unchecked).stream()
                .filter(rule -> !isSuppressed(rule.vuid()))
                .toList();
    }

    private boolean isSuppressed(String vuid) {
        return suppressedIds.contains(vuid) || suppressedIds.contains(vuid.substring(vuid.lastIndexOf('-') + 1));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        String count = violations.isEmpty() ? "no" : Integer.toString(violations.size());
        text.add(struct + ": " + count + (violations.size() == 1 ? " violation" : " violations")
                + (suppressed.isEmpty() ? "" : ", " + suppressed.size() + " suppressed"));
        for (Finding violation : violations) {
            text.add(violation.toString());
        }
        String summary = Stream.of(summary(undecided(), "undecided"), summary(unchecked(), "unchecked"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return summary.isEmpty() ? text.toString() : text.add(summary).toString();
    }

    private static String summary(List<OpenRule> rules, String state) {
        if (rules.isEmpty()) {
            return "";
        }
        String ids = rules.stream()
                .limit(IDS_SHOWN)
                .map(rule -> rule.vuid().replaceFirst("^VUID-.*-(\\d+)$|^VUID-[^-]*-", "$1"))
                .collect(Collectors.joining(", "));
        return rules.size() + (rules.size() == 1 ? " rule " : " rules ") + state + " (" + ids
                + (rules.size() > IDS_SHOWN ? ", ...)" : ")");
    }
}
