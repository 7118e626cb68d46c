package dev.vkgen.generator.grammar.meaning;

import java.util.List;

/**
 * A rule as a search for its violation. Each step guards the ones within it, so that by the time a value is read it is
 * known to be there. A search that reaches neither a {@link Fault} nor a doubt has found that the rule holds.
 */
public sealed interface Step {
    /** A step that goes on to one other, or ends the search. */
    sealed interface Guard extends Step {
        Step then();
    }

    /** Goes on, once, if a condition is true. */
    record When(Condition condition, Step then) implements Guard {}

    /** Goes on if something can be known, and else leaves the rule undecided. */
    record Provided(Need need, Step then) implements Guard {}

    /** Goes on once for each element. */
    record Each(Place.Element element, Step then) implements Step {}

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

    /** Whether this step, or one within it, tests a member of a struct. */
    default boolean looksInto(Place struct) {
        if (this instanceof Branches branches) {
            for (Step way : branches.ways()) {
                if (way.looksInto(struct)) {
                    return true;
                }
            }
        }
        return (this instanceof When when && Goal.readsWithin(when.condition(), struct))
                || (this instanceof Guard guard && guard.then().looksInto(struct))
                || (this instanceof Each each && each.then().looksInto(struct));
    }
}
