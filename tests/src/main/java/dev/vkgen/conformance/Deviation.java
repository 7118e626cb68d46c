package dev.vkgen.conformance;

import dev.vkgen.runtime.Report;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * A known difference from the layer, in which the rule's text is on our side.
 *
 * @param rules the numbers of the rules, or the ends of their ids
 * @param applies whether a case and our report on it are of the kind that the reason speaks of
 */
public record Deviation(
        Difference.Kind kind, List<String> rules, BiPredicate<Case, Report> applies, String reason) {
    public boolean explains(Difference difference, Case witness, Report report) {
        return difference.kind() == kind
                && rules.stream().anyMatch(rule -> difference.vuid().endsWith("-" + rule))
                && applies.test(witness, report);
    }

    @Override
    public String toString() {
        return String.join(", ", rules) + ": " + reason;
    }
}
