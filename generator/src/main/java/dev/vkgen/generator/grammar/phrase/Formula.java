package dev.vkgen.generator.grammar.phrase;

import java.math.BigDecimal;
import java.util.List;

/** What a row means, as it is written: nothing in it is resolved or typed yet. */
public sealed interface Formula {
    /** A hole, a parameter, a constant, a member, a feature or a limit. */
    record Name(String text) implements Formula {}

    record Numeral(BigDecimal value) implements Formula {}

    record Text(String text) implements Formula {}

    /**
     * {@code a.b}, {@code a->b} or {@code a.{hole}}.
     *
     * @param arrow whether it asks for the member of a create info even where a property has that name
     * @param hole whether the name is that of a hole, which holds the member's
     */
    record Access(Formula owner, String name, boolean arrow, boolean hole) implements Formula {}

    /** A function by its name, or an operator by its sign: {@code []} is an index, {@code [,]} a list. */
    record Call(String name, List<Formula> arguments) implements Formula {}

    /** {@code any(x in array: body)}, and the like. */
    record Over(String name, String variable, Formula range, Formula body) implements Formula {}

    /** The formulas directly within it. */
    default List<Formula> parts() {
        if (this instanceof Access access) {
            return List.of(access.owner());
        }
        if (this instanceof Over over) {
            return List.of(over.range(), over.body());
        }
        return this instanceof Call call ? call.arguments() : List.of();
    }
}
