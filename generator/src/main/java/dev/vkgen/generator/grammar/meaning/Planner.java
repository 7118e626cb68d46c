package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.meaning.Condition.Question;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders the conditions that together make a violation. What is always known is tested first, so a rule is undecided
 * only if the unknown part could change its verdict; and nothing is read before it is known to be there.
 */
final class Planner {
    /** What a condition is to the rule. */
    enum Role {
        CIRCUMSTANCE,
        BROKEN,
        /** It follows from the API's prose and not from the sentence, so findings leave it out. */
        PROVISO
    }

    record Goal(Condition condition, Role role) {}

    private final Places places;
    private final Place.Self self;
    private boolean canFail;

    Planner(Places places, Place.Self self) {
        this.places = places;
        this.self = self;
    }

    Step plan(List<Goal> goals) {
        Step step = plan(flatten(goals), List.of(), Set.of());
        Refusal.unless(canFail, "memory can never show a violation");
        return step;
    }

    private static List<Goal> flatten(List<Goal> goals) {
        List<Goal> flat = new ArrayList<>();
        for (Goal goal : goals) {
            if (goal.condition() instanceof Condition.Junction junction && junction.all()) {
                for (Condition part : junction.parts()) {
                    flat.add(new Goal(part, goal.role()));
                }
            } else {
                flat.add(goal);
            }
        }
        return flat;
    }

    private Step plan(List<Goal> pending, List<Goal> met, Set<String> facts) {
        if (pending.isEmpty()) {
            return fault(met);
        }
        for (Goal goal : pending) {
            if (isPlain(goal) && (goal.role() != Role.PROVISO || pending.size() == count(pending, goal))) {
                List<Need> needs = Needs.of(goal.condition(), facts, places);
                if (needs != null && needs.isEmpty()) {
                    return when(goal, pending, met, facts);
                }
            }
        }
        for (Goal goal : pending) {
            if (branches(goal) && !opensLoop(pending)) {
                List<Step> ways = new ArrayList<>();
                List<Goal> rest = new ArrayList<>(pending);
                for (Condition way : ((Condition.Junction) goal.condition()).parts()) {
                    ways.add(plan(replace(rest, goal, way), met, facts));
                    // What is missing is one fault, and the later ways may look into it.
                    if (way instanceof Condition.Test test && test.question() == Question.PRESENT && !test.expected()) {
                        rest.add(0, new Goal(way.negate(), Role.CIRCUMSTANCE));
                    }
                }
                return new Step.Branches(List.copyOf(ways));
            }
        }
        for (Goal goal : pending) {
            boolean waits = goal.condition() instanceof Condition.Unseen || branches(goal);
            Step step = waits ? null : prepare(goal, pending, met, facts);
            if (step != null) {
                return step;
            }
        }
        for (Goal goal : pending) {
            Refusal.unless(goal.condition() instanceof Condition.Unseen, "an element outside its loop");
        }
        return new Step.Doubt(((Condition.Unseen) pending.get(0).condition()).reason());
    }

    private static boolean opensLoop(List<Goal> pending) {
        for (Goal goal : pending) {
            if (goal.role() == Role.CIRCUMSTANCE && goal.condition() instanceof Condition.Exists) {
                return true;
            }
        }
        return false;
    }

    private static int count(List<Goal> goals, Goal like) {
        int count = 0;
        for (Goal goal : goals) {
            count += goal.role() == like.role() ? 1 : 0;
        }
        return count;
    }

    private static boolean isPlain(Goal goal) {
        return goal.condition() instanceof Condition.Test
                || (goal.condition() instanceof Condition.Junction && !branches(goal));
    }

    /** Whether it can be broken in ways that blame different members, or that are not all simple tests. */
    private static boolean branches(Goal goal) {
        if (goal.role() != Role.BROKEN || !(goal.condition() instanceof Condition.Junction junction)) {
            return false;
        }
        Set<String> blamed = new HashSet<>();
        for (Condition part : junction.parts()) {
            if (!(part instanceof Condition.Test test)) {
                return true;
            }
            Place place = blame(test);
            blamed.add(place == null ? "" : place.key());
            for (Value value : test.mentioned()) {
                if (value instanceof Value.Limit) {
                    return true;
                }
            }
        }
        return blamed.size() > 1;
    }

    private Step when(Goal goal, List<Goal> pending, List<Goal> met, Set<String> facts) {
        Set<String> known = new HashSet<>(facts);
        Needs.learn(goal.condition(), known);
        Step then = plan(replace(pending, goal, Condition.all()), with(met, goal), known);
        return goal.condition() instanceof Condition.Exists search
                ? new Step.Search(search, then)
                : new Step.When(goal.condition(), then);
    }

    /** Takes one step towards a goal that cannot be tested as things stand. Null if it must wait for a loop. */
    private @Nullable Step prepare(Goal goal, List<Goal> pending, List<Goal> met, Set<String> facts) {
        Condition condition = goal.condition();
        Condition.Exists loop =
                condition instanceof Condition.Exists exists && isLoop(goal, exists, pending) ? exists : null;
        List<Need> needs = Needs.of(
                loop == null ? condition : new Condition.Exists(loop.element(), Condition.all(), true), facts, places);
        if (needs == null) {
            return null;
        }
        Set<String> known = new HashSet<>(facts);
        if (!needs.isEmpty()) {
            Need need = needs.get(0);
            Refusal.unless(need.kind() == Need.Kind.ARRAY || isAtHand(need, facts), "a need within a search");
            known.add(need.key());
            Step then = plan(pending, met, known);
            return need.kind() == Need.Kind.PRESENT && isFalseWithout(condition, need.of())
                    ? new Step.When(Condition.test(Question.PRESENT, need.of()), then)
                    : new Step.Provided(need, then);
        }
        if (loop == null) {
            return when(goal, pending, met, facts);
        }
        known.add(Needs.inLoop(loop.element()));
        return new Step.Each(loop.element(), plan(replace(pending, goal, loop.body()), met, known));
    }

    /** Whether the value that a need is about can be read here, outside the condition that has the need. */
    private boolean isAtHand(Need need, Set<String> facts) {
        List<Need> own = Needs.of(Condition.test(Question.TRUE, need.of()), facts, places);
        return own != null
                && (own.isEmpty() || (own.size() == 1 && own.get(0).key().equals(need.key())));
    }

    /** Whether each element that it finds gets a finding of its own, or matters to another goal. */
    private static boolean isLoop(Goal goal, Condition.Exists exists, List<Goal> pending) {
        if (!exists.expected()) {
            return false;
        }
        int searches = 0;
        for (Goal other : pending) {
            if (other != goal && readsWithin(other.condition(), exists.element())) {
                return true;
            }
            searches += other.role() == Role.BROKEN && other.condition() instanceof Condition.Exists ? 1 : 0;
        }
        return goal.role() == Role.BROKEN && searches == 1;
    }

    /** Whether a condition reads this element, or anything that is reached from this place. */
    private static boolean readsWithin(Condition condition, Place outer) {
        for (Value value : condition.mentioned()) {
            Place read = Scope.placeOf(value);
            for (Place place = read; place != null; place = place.parent()) {
                if (place.key().equals(outer.key()) && (place != read || outer instanceof Place.Element)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether a struct's absence settles a condition on its members. Nothing is true of what an optional pointer does
     * not point to. Of a struct that is not in the chain, a sentence may mean that, or that the members count as zero;
     * so there it must be false on both readings.
     */
    private static boolean isFalseWithout(Condition condition, Value struct) {
        if (condition instanceof Condition.Junction junction) {
            for (Condition part : junction.parts()) {
                if (isFalseWithout(part, struct) == junction.all()) {
                    return junction.all();
                }
            }
            return !junction.all();
        }
        if (condition instanceof Condition.Test test && Scope.placeOf(struct) instanceof Place.Field pointer) {
            return pointer.member().optionalAt(0) && readsWithin(test, pointer);
        }
        if (!(condition instanceof Condition.Test test)
                || !(Scope.placeOf(struct) instanceof Place.Chained chained)
                || !(test.subject() instanceof Value.Read read)
                || !read.place().key().startsWith(chained.key())) {
            return false;
        }
        return switch (test.question()) {
            case TRUE, PRESENT, SHARES_BITS -> test.expected();
            case WITHIN_BITS, MULTIPLE -> !test.expected();
            case EQUAL ->
                test.object() instanceof Value.Constants constants
                        ? (constants.value() == 0) != test.expected()
                        : test.object() instanceof Value.Literal && Numbers.isZero(test.object()) != test.expected();
            default -> false;
        };
    }

    private Step fault(List<Goal> met) {
        canFail = true;
        List<Condition> broken = new ArrayList<>();
        List<Condition> circumstances = new ArrayList<>();
        Place blamed = null;
        Place fallback = self;
        for (Goal goal : met) {
            Place place = blame(goal.condition());
            if (goal.role() == Role.BROKEN) {
                broken.add(goal.condition());
                // A later place that lies within the first names the fault more closely.
                if (blamed == null || (place != null && place.key().startsWith(blamed.key() + "."))) {
                    blamed = place;
                }
            } else if (goal.role() == Role.CIRCUMSTANCE) {
                circumstances.add(goal.condition());
                fallback = place == null ? fallback : place;
            }
        }
        return new Step.Fault(blamed == null ? fallback : blamed, List.copyOf(broken), List.copyOf(circumstances));
    }

    /** The first place that a condition reads. */
    private static @Nullable Place blame(Condition condition) {
        if (condition instanceof Condition.Exists search) {
            return search.element().parent();
        }
        for (Value value : condition.mentioned()) {
            Place place = Scope.placeOf(value);
            if (place != null) {
                return place;
            }
        }
        return null;
    }

    private static List<Goal> replace(List<Goal> goals, Goal old, Condition replacement) {
        List<Goal> replaced = new ArrayList<>();
        for (Goal goal : goals) {
            replaced.add(goal == old ? new Goal(replacement, old.role()) : goal);
        }
        return flatten(replaced);
    }

    private static List<Goal> with(List<Goal> goals, Goal more) {
        List<Goal> all = new ArrayList<>(goals);
        all.add(more);
        return all;
    }
}
