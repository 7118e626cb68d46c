package dev.vkgen.generator.grammar.syntax;

import java.util.List;

/** A sentence, or a part of one that is true or false by itself. */
public sealed interface Clause {
    /**
     * A subject and what is said of it. The claim applies to each item of a group in turn.
     *
     * @param must whether it is a requirement and not a condition
     */
    record Statement(Term subject, Claim claim, boolean must) implements Clause {}

    record Not(Clause clause) implements Clause {}

    record Joined(Junction junction, List<Clause> clauses) implements Clause {}

    /** "If a, b", "b if a", and with a negated condition "b unless a". */
    record Conditional(Clause condition, Clause requirement, boolean conditionFirst) implements Clause {}

    /** "For each element of a, b". */
    record ForEach(Term elements, Clause body) implements Clause {}

    /** "In any element of a, b", as a condition. */
    record InSome(Term elements, Clause body) implements Clause {}

    /** A phrase of the tables. */
    record Phrased(Filled filled, boolean must) implements Clause {}
}
