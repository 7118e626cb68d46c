package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.meaning.Condition.Question;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the conditions that together make a violation. */
record Goal(Condition condition, Role role) {
    /** What a condition is to the rule. */
    enum Role {
        /** The requirement applies when it is true. */
        CIRCUMSTANCE,
        /** It denies the requirement. */
        BROKEN,
        /** It follows from the API's prose and not from the sentence, so findings leave it out. */
        PROVISO
    }

    /**
     * The ways in which it can be true that need findings or care of their own: those that blame different members, or
     * are not simple tests. A goal that can be tested in one go has none.
     */
    List<Condition> ways() {
        if (role != Role.BROKEN || !(condition instanceof Condition.Junction junction)) {
            return List.of();
        }
        List<Condition> ways = new ArrayList<>();
        String last = null;
        for (Condition part : junction.parts()) {
            Place place = part instanceof Condition.Test && !hasLimit(part) ? firstPlace(part) : null;
            if (place != null && place.key().equals(last)) {
                ways.set(ways.size() - 1, Condition.any(ways.get(ways.size() - 1), part));
            } else {
                ways.add(part);
            }
            last = place == null ? null : place.key();
        }
        return ways.size() > 1 ? ways : List.of();
    }

    /** A rank among tests: low for what is quick and seldom true of a valid struct, high for a look-up. */
    int cost() {
        int cost = 0;
        for (Condition.Test test : condition.tests()) {
            cost = Math.max(cost, cost(test));
        }
        return cost;
    }

    private static int cost(Condition.Test test) {
        if (test.subject().location() instanceof Place.Chained
                || test.question().ofFormat()) {
            return 2;
        }
        boolean names = test.question() == Question.EQUAL || test.question() == Question.SHARES_BITS;
        return names && test.expected() ? 0 : 1;
    }

    private static boolean hasLimit(Condition condition) {
        for (Value value : condition.mentioned()) {
            if (value instanceof Value.Limit) {
                return true;
            }
        }
        return false;
    }

    /** The first place that a condition reads. */
    static @Nullable Place firstPlace(Condition condition) {
        if (condition instanceof Condition.Exists search) {
            return search.element().parent();
        }
        for (Value value : condition.mentioned()) {
            Place place = value.location();
            if (place != null) {
                return place;
            }
        }
        return null;
    }

    /** Whether a condition reads this element, or anything that is reached from this place. */
    static boolean readsWithin(Condition condition, Place outer) {
        for (Value value : condition.mentioned()) {
            Place read = value.location();
            for (Place place = read; place != null; place = place.parent()) {
                if (place.key().equals(outer.key()) && (place != read || outer instanceof Place.Element)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether a struct's absence makes it false. Nothing is true of what an optional pointer does not point to. Of a
     * struct that is not in the chain, a sentence may mean that, or that the members count as zero; so there it must be
     * false on both readings.
     */
    boolean isFalseWithout(Place struct) {
        return isFalseWithout(condition, struct);
    }

    private boolean isFalseWithout(Condition part, Place struct) {
        if (part instanceof Condition.Junction junction) {
            for (Condition inner : junction.parts()) {
                if (isFalseWithout(inner, struct) == junction.all()) {
                    return junction.all();
                }
            }
            return !junction.all();
        }
        if (struct instanceof Place.Field pointer) {
            boolean denial = part instanceof Condition.Exists search && !search.expected();
            return pointer.member().optionalAt(0) && !denial && readsWithin(part, pointer);
        }
        if (!(part instanceof Condition.Test test)
                || !readsWithin(Condition.test(Question.TRUE, test.subject()), struct)
                || !(test.subject() instanceof Value.Read)) {
            return false;
        }
        return switch (test.question()) {
            case TRUE, PRESENT -> test.expected();
            // The mask of an omitted struct often defaults to all bits, or to another mask.
            case SHARES_BITS -> test.expected() && role == Role.BROKEN;
            case WITHIN_BITS, MULTIPLE -> !test.expected();
            case EQUAL ->
                test.object() instanceof Value.Constants constants
                        ? (constants.value() == 0) != test.expected()
                        : test.object() instanceof Value.Literal && Numbers.isZero(test.object()) != test.expected();
            default -> false;
        };
    }
}
