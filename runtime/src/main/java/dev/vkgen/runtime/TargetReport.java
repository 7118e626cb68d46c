package dev.vkgen.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** On which target devices a struct breaks, and why. Its {@code toString} prints each finding once, with its devices. */
public final class TargetReport {
    private final Map<String, Report> reports;

    private TargetReport(Map<String, Report> reports) {
        this.reports = Collections.unmodifiableMap(new LinkedHashMap<>(reports));
    }

    /** Groups the reports of one input, given by the name of their device. */
    public static TargetReport of(Map<String, Report> reports) {
        return new TargetReport(reports);
    }

    /** The report of each device, by its name. */
    public Map<String, Report> reports() {
        return reports;
    }

    /** Each violation, with the devices on which it is one. */
    public Map<Finding, List<String>> violations() {
        return group(Report::violations);
    }

    /** Each rule that some devices say too little to decide, with those devices. */
    public Map<OpenRule, List<String>> undecided() {
        return group(Report::undecided);
    }

    /** The devices with a violation. */
    public List<String> invalidOn() {
        return devices(report -> !report.isValid());
    }

    /** The devices with no violation, but with an undecided rule. */
    public List<String> undecidedOn() {
        return devices(report -> report.isValid() && !report.undecided().isEmpty());
    }

    /** The devices with no violation and no undecided rule. Rules that have no check did not pass on any. */
    public List<String> validOn() {
        return devices(report -> report.isValid() && report.undecided().isEmpty());
    }

    /** Whether no device has a violation or an undecided rule. */
    public boolean isValidOnAll() {
        return validOn().size() == reports.size();
    }

    private List<String> devices(Predicate<Report> test) {
        return reports.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private <T> Map<T, List<String>> group(Function<Report, List<T>> items) {
        Map<T, List<String>> groups = new LinkedHashMap<>();
        reports.forEach((device, report) -> items.apply(report).stream()
                .distinct()
                .forEach(item ->
                        groups.computeIfAbsent(item, key -> new ArrayList<>()).add(device)));
        groups.replaceAll((item, devices) -> List.copyOf(devices));
        return Collections.unmodifiableMap(groups);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("Of " + count(reports.size()) + ": invalid on "
                + invalidOn().size() + ", undecided on " + undecidedOn().size() + ", valid on "
                + validOn().size() + ".");
        Set<String> unchecked = new HashSet<>();
        group(Report::unchecked).keySet().forEach(rule -> unchecked.add(rule.vuid()));
        if (!unchecked.isEmpty()) {
            text.append(" Rules with no check: ").append(unchecked.size()).append('.');
        }
        violations().forEach((finding, devices) -> append(text, finding.toString(), devices));
        undecided().forEach((rule, devices) -> append(text, "Undecided: " + rule, devices));
        return text.toString();
    }

    private void append(StringBuilder text, String item, List<String> devices) {
        text.append("\n\n").append(item).append("\n  on ");
        if (devices.size() == reports.size()) {
            text.append("every device");
        } else {
            text.append(count(devices.size())).append(":\n    ").append(String.join("\n    ", devices));
        }
    }

    private static String count(int devices) {
        return devices + (devices == 1 ? " device" : " devices");
    }
}
