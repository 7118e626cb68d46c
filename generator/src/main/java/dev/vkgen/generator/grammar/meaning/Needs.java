package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.meaning.Condition.Question;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what must be so before a condition can be evaluated from left to right. */
final class Needs {
    private final Places places;
    private final Map<String, Need> unmet = new LinkedHashMap<>();
    private boolean blocked;

    private Needs(Places places) {
        this.places = places;
    }

    /**
     * The needs of a condition that are not among the facts, in the order in which they must be met. Null if it reads
     * an element that no loop is at.
     */
    static @Nullable List<Need> of(Condition condition, Set<String> facts, Places places) {
        Needs needs = new Needs(places);
        needs.condition(condition, facts);
        return needs.blocked ? null : List.copyOf(needs.unmet.values());
    }

    /** The fact that a loop is at this element. */
    static String inLoop(Place.Element element) {
        return "LOOP" + element.key();
    }

    /** Adds what follows from the condition being true. */
    static void learn(Condition condition, Set<String> facts) {
        if (condition instanceof Condition.Junction junction && junction.all()) {
            for (Condition part : junction.parts()) {
                learn(part, facts);
            }
        } else if (condition instanceof Condition.Test test) {
            if (test.question() == Question.PRESENT && test.expected()) {
                facts.add(new Need(Need.Kind.PRESENT, test.subject()).key());
            } else if (test.question() == Question.EQUAL && !test.expected() && Numbers.isZero(test.object())) {
                facts.add(new Need(Need.Kind.DIVISOR, test.subject()).key());
            }
        }
    }

    /** Whether the facts already say that a pointer is there, or that a number is not zero. */
    static boolean isKnown(Condition condition, Set<String> facts) {
        Set<String> implied = new HashSet<>();
        learn(condition, implied);
        return condition instanceof Condition.Test && !implied.isEmpty() && facts.containsAll(implied);
    }

    private void condition(Condition condition, Set<String> facts) {
        if (condition instanceof Condition.Junction junction) {
            Set<String> sofar = new HashSet<>(facts);
            for (Condition part : junction.parts()) {
                Refusal.unless(part instanceof Condition.Test || part instanceof Condition.Junction, "too intricate");
                condition(part, sofar);
                learn(junction.all() ? part : part.negate(), sofar);
            }
        } else if (condition instanceof Condition.Exists exists) {
            array(exists.element(), facts);
            Set<String> inside = new HashSet<>(facts);
            inside.add(inLoop(exists.element()));
            condition(exists.body(), inside);
        } else if (condition instanceof Condition.Test test) {
            for (Value value : test.values()) {
                value(value, facts);
            }
            if (test.question().ofFormat()) {
                need(Need.Kind.FORMAT, test.subject(), facts);
            } else if (test.question() == Question.MULTIPLE) {
                divisor(test.object(), facts);
            }
        }
    }

    private void array(Place.Element element, Set<String> facts) {
        Place.Field array = element.parent();
        reach(array, facts);
        if (array.member().pointers() > 0) {
            refuseIfUnvouched(array);
            need(Need.Kind.ARRAY, places.read(element), facts);
        }
    }

    private void value(Value value, Set<String> facts) {
        for (Value operand : value.operands()) {
            value(operand, facts);
        }
        if (value instanceof Value.Read read) {
            reach(read.place(), facts);
        } else if (value instanceof Value.Effective effective) {
            reach(effective.own().place(), facts);
            reach(Objects.requireNonNull(effective.replacement().place().parent()), facts);
        } else if (value instanceof Value.Limit) {
            need(Need.Kind.LIMIT, value, facts);
        } else if (value instanceof Value.FormatFeatures) {
            need(Need.Kind.FORMAT_FEATURES, value, facts);
        } else if (value instanceof Value.Arithmetic arithmetic && arithmetic.operator() == '/') {
            divisor(arithmetic.right(), facts);
        }
    }

    private void divisor(Value value, Set<String> facts) {
        if (!(value instanceof Value.Literal || value instanceof Value.Named) || Numbers.isZero(value)) {
            need(Need.Kind.DIVISOR, value, facts);
        }
    }

    /** What it takes to get to a place. */
    private void reach(Place place, Set<String> facts) {
        Place parent = place.parent();
        if (place instanceof Place.Element element) {
            blocked |= !facts.contains(inLoop(element));
            return;
        }
        if (parent == null) {
            return;
        }
        reach(parent, facts);
        if (parent instanceof Place.Chained) {
            need(Need.Kind.PRESENT, places.read(parent), facts);
        } else if (parent instanceof Place.Field pointer && pointer.member().pointers() > 0) {
            refuseIfUnvouched(pointer);
            need(Need.Kind.PRESENT, places.read(pointer), facts);
        }
        // A struct that the wanted one may extend directly is the head of its chain when it is validated alone.
        if (place instanceof Place.Chained chained
                && chained.shared()
                && parent instanceof Place.Self self
                && !chained.struct().extendsStructs().contains(self.struct().name())) {
            need(Need.Kind.CHAIN, places.read(chained), facts);
        }
    }

    /** A pointer may be garbage if the API may ignore it, or if it lies in an arm of a union. */
    private static void refuseIfUnvouched(Place.Field pointer) {
        for (Place place = pointer; place != null; place = place.parent()) {
            if (place instanceof Place.Field field) {
                Refusal.unless(
                        !field.member().noAutoValidity() && !field.struct().union(),
                        pointer.member().name() + " may be garbage");
            }
        }
    }

    private void need(Need.Kind kind, Value of, Set<String> facts) {
        Need need = new Need(kind, of);
        if (!facts.contains(need.key())) {
            unmet.putIfAbsent(need.key(), need);
        }
    }
}
