package dev.vkgen.tests.devices;

import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import java.util.List;

/** Says in a word what became of a rule. */
final class Verdicts {
    private Verdicts() {}

    static String of(Report report, String number) {
        if (report.violations().stream().anyMatch(finding -> finding.vuid().endsWith(number))) {
            return "violated";
        }
        return has(report.undecided(), number) ? "undecided" : has(report.unchecked(), number) ? "unchecked" : "holds";
    }

    private static boolean has(List<OpenRule> rules, String number) {
        return rules.stream().anyMatch(rule -> rule.vuid().endsWith(number));
    }
}
