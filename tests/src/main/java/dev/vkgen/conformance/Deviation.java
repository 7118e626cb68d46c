package dev.vkgen.conformance;

import java.util.function.Predicate;

/**
 * A known difference from the layer, in which the rule's text is on our side.
 *
 * @param rules patterns for the ends of the ids, most often just numbers
 * @param applies whether a difference in one of these rules is of the kind that the reason speaks of
 */
public record Deviation(Difference.Side side, String rules, Predicate<Difference> applies, String reason) {
    public boolean explains(Difference difference) {
        return difference.side() == side && names(difference.vuid()) && applies.test(difference);
    }

    /** Whether a rule is one of those that it is about. */
    public boolean names(String vuid) {
        return vuid.matches(".*-(" + rules.replace(", ", "|") + ")");
    }

    @Override
    public String toString() {
        return (side == Difference.Side.WE ? "Only we report " : "Only the layer reports ") + rules + ". " + reason;
    }
}
