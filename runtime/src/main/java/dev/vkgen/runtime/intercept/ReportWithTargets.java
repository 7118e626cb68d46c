package dev.vkgen.runtime.intercept;

import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The report of a real device, and after its violations those of target devices, whose values name the targets. */
final class ReportWithTargets implements Report {
    private final String command;
    private final Report real;
    private final List<Finding> violations;

    ReportWithTargets(String command, Report real, Map<Finding, List<String>> onTargets) {
        this.command = command;
        this.real = real;
        List<Finding> all = new ArrayList<>(real.violations());
        onTargets.forEach((finding, names) -> {
            Map<String, String> values = new LinkedHashMap<>(finding.values());
            values.put("targets", String.join(", ", names));
            all.add(new Finding(
                    finding.vuid(),
                    finding.path(),
                    values,
                    finding.conflict(),
                    finding.allowedBy(),
                    finding.text(),
                    finding.link()));
        });
        violations = List.copyOf(all);
    }

    @Override
    public List<Finding> violations() {
        return violations;
    }

    @Override
    public List<Finding> warnings() {
        return real.warnings();
    }

    @Override
    public List<OpenRule> undecided() {
        return real.undecided();
    }

    @Override
    public List<OpenRule> unchecked() {
        return real.unchecked();
    }

    @Override
    public List<Finding> suppressed() {
        return real.suppressed();
    }

    @Override
    public List<String> notVisited() {
        return real.notVisited();
    }

    @Override
    public List<String> decided() {
        return real.decided();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n").add(command + " is invalid on target devices");
        for (Finding finding : violations.subList(real.violations().size(), violations.size())) {
            text.add(finding.toString());
        }
        return text.add("On the real device, " + real).toString();
    }
}
