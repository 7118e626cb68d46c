package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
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

    static Condition together(List<Goal> goals) {
        List<Condition> conditions = new ArrayList<>();
        for (Goal goal : goals) {
            conditions.add(goal.condition());
        }
        return Condition.join(true, conditions);
    }

    /**
     * The ways in which it can be true that need findings of their own: those that blame different members, or show
     * different values. A goal that can be tested in one go has none.
     */
    List<Condition> ways() {
        if (role != Role.BROKEN || !(condition instanceof Condition.Junction junction)) {
            return List.of();
        }
        List<Condition> ways = new ArrayList<>();
        String last = null;
        for (Condition part : junction.parts()) {
            Place place = part instanceof Condition.Test && cost(part) < 3 ? firstPlace(part) : null;
            if (place != null && place.key().equals(last)) {
                ways.set(ways.size() - 1, Condition.any(ways.get(ways.size() - 1), part));
            } else {
                ways.add(part);
            }
            last = place == null ? null : place.key();
        }
        return ways.size() > 1 ? ways : List.of();
    }

    /** A rank among tests: low for what is quick and seldom true of a valid struct, high for what may be unknown. */
    static int cost(Condition condition) {
        int cost = 0;
        for (Condition.Test test : condition.tests()) {
            boolean names = test.question() == Question.EQUAL || test.question() == Question.SHARES_BITS;
            cost = Math.max(cost, test.question().ofFormat() ? 2 : names && test.expected() ? 0 : 1);
        }
        for (Value value : condition.mentioned()) {
            for (Place place = value.location(); place != null; place = place.parent()) {
                cost = Math.max(cost, place instanceof Place.Chained ? 2 : place.isStored() ? 4 : 0);
            }
            boolean computed = value instanceof Value.Call || value instanceof Value.Total;
            boolean ofDevice = value instanceof Value.Limit || value instanceof Value.FormatFeatures;
            cost = Math.max(cost, computed ? 5 : ofDevice ? 3 : 0);
        }
        return cost;
    }

    /** The first place that a condition reads, among those that a finding can name. */
    static @Nullable Place firstPlace(Condition condition) {
        Place array =
                condition instanceof Condition.Exists search ? search.loop().array() : null;
        if (array != null && array.hasPath()) {
            return array;
        }
        return firstPlace(condition.values());
    }

    private static @Nullable Place firstPlace(List<Value> values) {
        for (Value value : values) {
            Place place = value.location();
            if (place == null) {
                // Either arm of a choice may be absent from the input.
                place = value instanceof Value.Choice choice ? common(choice) : firstPlace(value.operands());
            }
            if (place != null && place.hasPath() && !(place instanceof Place.Self)) {
                return place;
            }
        }
        return null;
    }

    /** The nearest place from which those of both arms are reached. */
    private static @Nullable Place common(Value.Choice choice) {
        Place first = firstPlace(List.of(choice.then()));
        Place second = firstPlace(List.of(choice.otherwise()));
        if (first == null || second == null) {
            return first == null && second == null ? firstPlace(choice.condition()) : first == null ? second : first;
        }
        Place common = first;
        while (common != null && !common.key().equals(second.key()) && !second.isWithin(common)) {
            common = common.parent();
        }
        return common instanceof Place.Created ? common.parent() : common;
    }

    /** Whether a condition reads anything that is reached from this place. */
    static boolean readsWithin(Condition condition, Place outer) {
        for (Value value : condition.mentioned()) {
            Place read = value.location();
            if (read != null && read.isWithin(outer)) {
                return true;
            }
        }
        return false;
    }
}
