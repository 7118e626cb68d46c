package dev.vkgen.generator.grammar.meaning;

import java.util.List;

/**
 * A rule as a search for its violation. Each step guards the ones within it, so that by the time a value is read it is
 * known to be there. A search that reaches neither a {@link Fault} nor a doubt has found that the rule holds.
 */
public sealed interface Step {
    /** Goes on if a condition is true. */
    record When(Condition condition, Step then) implements Step {}

    /** Goes on if something can be known, and else leaves the rule undecided. */
    record Provided(Need need, Step then) implements Step {}

    /** Goes on once for each element. */
    record Each(Place.Element element, Step then) implements Step {}

    /** Goes on, once, if a search through an array ends as expected. */
    record Search(Condition.Exists search, Step then) implements Step {}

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
