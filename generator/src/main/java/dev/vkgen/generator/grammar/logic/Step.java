package dev.vkgen.generator.grammar.logic;

import java.util.List;

/**
 * A rule as a search for its violation. A step whose condition is unknown goes on too, and what the search then finds
 * leaves the rule undecided. A search that finds nothing has shown that the rule holds.
 */
public sealed interface Step {
    /** Goes on, once, unless a condition is false. */
    record When(Condition condition, Step then) implements Step {}

    /** Goes on once in each round of a loop. */
    record Each(Loop loop, Step then) implements Step {}

    /** Takes each of several ways. */
    record Branches(List<Step> ways) implements Step {}

    /** The rule is undecided. */
    record Doubt(String reason) implements Step {}

    /**
     * The rule is violated.
     *
     * @param place the member at fault
     * @param broken the conditions, now true, that deny the requirement
     * @param circumstances the conditions, now true, under which the requirement applies
     */
    record Fault(Place place, List<Condition> broken, List<Condition> circumstances) implements Step {}
}
