package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a condition says of a struct that is not there. Nothing is true of what an optional pointer does not
 * point to. Of a struct that is not in the chain, and has no defaults, a sentence may mean that, or that the members
 * count as zero; so there it must be false on both readings. All else about an absent struct stays unknown.
 */
final class Absences {
    private final Places places;
    private final Goal.Role role;

    Absences(Places places, Goal.Role role) {
        this.places = places;
        this.role = role;
    }

    /** Adds the structs that are there if a condition is true. */
    static void learn(Condition condition, Set<String> present) {
        if (condition instanceof Condition.Junction junction && junction.all()) {
            for (Condition part : junction.parts()) {
                learn(part, present);
            }
        } else if (condition instanceof Condition.Test test && test.question() == Question.PRESENT && test.expected()) {
            present.add(test.subject().key());
        }
    }

    /** The tests for the structs whose absence makes a condition false, outermost first. Adds those to the set. */
    List<Condition> guards(Condition condition, Set<String> present) {
        List<Condition> guards = new ArrayList<>();
        for (Place struct : optionalStructs(condition)) {
            if (!present.contains(struct.key()) && isFalseWithout(condition, struct)) {
                present.add(struct.key());
                guards.add(places.present(struct));
            }
        }
        return guards;
    }

    /** The condition with such tests before each of its parts. */
    Condition within(Condition condition, Set<String> present) {
        Set<String> known = new HashSet<>(present);
        if (condition instanceof Condition.Exists search) {
            return new Condition.Exists(search.loop(), guarded(search.body(), known), search.expected());
        }
        if (!(condition instanceof Condition.Junction junction)) {
            return condition;
        }
        List<Condition> parts = new ArrayList<>();
        for (Condition part : junction.parts()) {
            Condition guarded = guarded(part, new HashSet<>(known));
            parts.add(guarded);
            learn(junction.all() ? guarded : part.negate(), known);
        }
        return Condition.join(junction.all(), parts);
    }

    /** Likewise, and before the whole. An array in a struct that a null pointer leaves out has no elements. */
    Condition guarded(Condition condition, Set<String> present) {
        if (condition instanceof Condition.Exists search && !search.expected()) {
            List<Condition> ways = new ArrayList<>();
            for (Place struct : role == Goal.Role.BROKEN
                    ? List.<Place>of()
                    : holders(search.loop().array())) {
                if (struct instanceof Place.Field && present.add(struct.key())) {
                    ways.add(places.present(struct).negate());
                }
            }
            // Within a denied search, to call a test false would make the whole true: unknown must stay unknown.
            ways.add(condition);
            return Condition.join(false, ways);
        }
        List<Condition> parts = guards(condition, present);
        parts.add(within(condition, present));
        return Condition.join(true, parts);
    }

    private static List<Place> optionalStructs(Condition condition) {
        List<Place> structs = new ArrayList<>();
        if (condition instanceof Condition.Exists search) {
            return holders(search.loop().array());
        }
        if (condition instanceof Condition.Junction junction) {
            for (Condition part : junction.parts()) {
                structs.addAll(optionalStructs(part));
            }
        } else {
            for (Value value : condition.values()) {
                structs.addAll(holders(value));
            }
        }
        return structs;
    }

    private static List<Place> holders(Value value) {
        if (value instanceof Value.Choice choice
                && choice.then() instanceof Value.Unseen
                && choice.location() != null) {
            return holders(choice.otherwise());
        }
        if (value instanceof Value.Choice || value instanceof Value.Total || value instanceof Value.Truth) {
            return List.of();
        }
        List<Place> structs = holders(value instanceof Value.Length length ? length.array() : value.location());
        for (Value operand : value.location() == null ? value.operands() : List.<Value>of()) {
            structs.addAll(holders(operand));
        }
        return structs;
    }

    /** The chained structs and optional pointers on the way to a place. */
    private static List<Place> holders(@Nullable Place place) {
        List<Place> structs = new ArrayList<>();
        for (Place outer = place == null ? null : place.parent(); outer != null; outer = outer.parent()) {
            // The tracker's copy also has null for a pointer that it could not follow.
            boolean optional = outer instanceof Place.Field field
                    && field.member().pointers() > 0
                    && field.member().optionalAt(0)
                    && !Places.isArray(field.member())
                    && !(field.isStored() && field.member().noAutoValidity());
            if (optional || outer instanceof Place.Chained) {
                structs.add(0, outer);
            }
        }
        return structs;
    }

    private boolean isFalseWithout(Condition condition, Place struct) {
        if (condition instanceof Condition.Junction junction) {
            for (Condition part : junction.parts()) {
                if (isFalseWithout(part, struct) == junction.all()) {
                    return junction.all();
                }
            }
            return !junction.all();
        }
        boolean reads = false;
        for (Place read : optionalStructs(condition)) {
            reads |= read.key().equals(struct.key());
        }
        if (condition instanceof Condition.Exists search) {
            return reads && search.expected();
        }
        if (!reads || !(condition instanceof Condition.Test test) || test.question() == Question.KNOWN) {
            return false;
        }
        if (struct instanceof Place.Field) {
            return true;
        }
        if (!(test.subject() instanceof Value.Read read) || !read.location().isWithin(struct)) {
            return false;
        }
        return switch (test.question()) {
            case TRUE, PRESENT -> test.expected();
            // The mask of an omitted struct often defaults to all bits, or to another mask.
            case SHARES_BITS -> test.expected() && role == Goal.Role.BROKEN;
            case WITHIN_BITS, MULTIPLE -> !test.expected();
            case EQUAL ->
                test.object() instanceof Value.Constants constants
                        ? (constants.value() == 0) != test.expected()
                        : test.object() instanceof Value.Literal && Numbers.isZero(test.object()) != test.expected();
            default -> false;
        };
    }
}
