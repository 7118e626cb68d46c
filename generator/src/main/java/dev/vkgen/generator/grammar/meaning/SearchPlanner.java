package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.meaning.Goal.Role;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders the conditions that together make a violation: what is quick and always known first, and a loop around what
 * speaks of its elements. It also chooses the member to blame.
 */
@SuppressWarnings("ReferenceEquality") // A sentence may say one thing twice, and each is a goal of its own.
final class SearchPlanner {
    /** Where the goals contradict each other. */
    private static final Step NOWHERE = new Step.Branches(List.of());

    /**
     * How far the search has come.
     *
     * @param present the structs that are known to be there
     * @param loops those that are under way, as a mask
     */
    private record State(List<Goal> met, Set<String> present, long loops) {}

    private final Places places;
    private final Place.Self self;
    private boolean canFail;

    SearchPlanner(Places places, Place.Self self) {
        this.places = places;
        this.self = self;
    }

    /** Null if a condition can be true; else what is never seen, or nothing if it is plainly false. */
    static @Nullable String whyNeverTrue(Condition condition) {
        if (condition instanceof Condition.Exists search) {
            return search.expected() ? whyNeverTrue(search.body()) : null;
        }
        if (!(condition instanceof Condition.Junction junction)) {
            return condition instanceof Condition.Unseen unseen ? unseen.reason() : null;
        }
        String first = junction.all() ? null : "";
        for (Condition part : junction.parts()) {
            String reason = whyNeverTrue(part);
            if ((reason != null) == junction.all()) {
                return reason;
            }
            first = first != null && first.isEmpty() ? reason : first;
        }
        return first;
    }

    Step plan(List<Goal> goals) {
        Step step = plan(flatten(goals), new State(List.of(), Set.of(), 0));
        Refusal.unless(canFail, "no input can show a violation");
        return step;
    }

    private Step plan(List<Goal> pending, State state) {
        if (pending.isEmpty()) {
            return fault(state.met());
        }
        Goal cheapest = cheapest(pending, state);
        if (cheapest != null) {
            return when(cheapest, pending, state);
        }
        Goal search = search(pending, state, Role.CIRCUMSTANCE);
        for (Goal goal : search == null ? pending : List.<Goal>of()) {
            if (isSplit(goal, pending)) {
                return branches(goal, pending, state);
            }
        }
        search = search != null ? search : search(pending, state, Role.BROKEN);
        if (search != null) {
            return search(search, (Condition.Exists) search.condition(), pending, state);
        }
        for (Goal goal : pending) {
            if (goal.role() == Role.PROVISO && isReady(goal, state)) {
                return when(goal, pending, state);
            }
        }
        for (Goal goal : pending) {
            Refusal.unless(goal.condition() instanceof Condition.Unseen, "an element outside its loop");
        }
        return new Step.Doubt(((Condition.Unseen) pending.get(0).condition()).reason());
    }

    private static boolean isReady(Goal goal, State state) {
        return (goal.condition().loops() & ~state.loops()) == 0;
    }

    /** With two such goals, each way of one would repeat all those of the other. */
    private static boolean isSplit(Goal goal, List<Goal> pending) {
        for (Goal other : pending) {
            if (other != goal && !other.ways().isEmpty()) {
                return false;
            }
        }
        return !goal.ways().isEmpty();
    }

    /** Provisos wait to the end, to keep their look-ups off the path of a valid struct. */
    private static @Nullable Goal cheapest(List<Goal> pending, State state) {
        Goal cheapest = null;
        int least = Integer.MAX_VALUE;
        boolean broken = false;
        for (Goal goal : pending) {
            boolean plain = goal.condition() instanceof Condition.Test
                    || (goal.condition() instanceof Condition.Junction && !isSplit(goal, pending));
            // The denials keep the order of the sentence, in which the first is the one to blame.
            if (plain
                    && goal.role() != Role.PROVISO
                    && !(broken && goal.role() == Role.BROKEN)
                    && isReady(goal, state)) {
                broken |= goal.role() == Role.BROKEN;
                int cost = Goal.cost(goal.condition());
                if (cost < least) {
                    cheapest = goal;
                    least = cost;
                }
            }
        }
        return cheapest;
    }

    private static @Nullable Goal search(List<Goal> pending, State state, Role role) {
        for (Goal goal : pending) {
            if (goal.role() == role && goal.condition() instanceof Condition.Exists && isReady(goal, state)) {
                return goal;
            }
        }
        return null;
    }

    private Step when(Goal goal, List<Goal> pending, State state) {
        Condition condition = goal.condition();
        List<Goal> rest = replace(pending, goal, Condition.of(true));
        Set<String> present = new HashSet<>(state.present());
        if (condition instanceof Condition.Test test
                && test.question() == Question.PRESENT
                && present.contains(test.subject().key())) {
            return test.expected() ? plan(rest, state) : NOWHERE;
        }
        if (condition.isAlways(false)) {
            return NOWHERE;
        }
        Absences absences = new Absences(places, goal.role());
        List<Condition> tests = absences.guards(condition, present);
        tests.add(absences.guarded(condition, new HashSet<>(present)));
        Absences.learn(condition, present);
        List<Goal> met = new ArrayList<>(state.met());
        met.add(goal);
        return after(tests, plan(rest, new State(met, present, state.loops())));
    }

    private static Step after(List<Condition> tests, Step last) {
        Step step = last;
        for (int i = tests.size() - 1; i >= 0 && last != NOWHERE; i--) {
            step = new Step.When(tests.get(i), step);
        }
        return step;
    }

    private Step branches(Goal goal, List<Goal> pending, State state) {
        List<Step> steps = new ArrayList<>();
        List<Goal> rest = new ArrayList<>(pending);
        for (Condition way : goal.ways()) {
            // What is never seen leaves the rule open only where no test has found it broken.
            for (Condition other : way instanceof Condition.Unseen ? goal.ways() : List.<Condition>of()) {
                if (other instanceof Condition.Test) {
                    rest.add(0, new Goal(other.negate(), Role.CIRCUMSTANCE));
                }
            }
            Step step = plan(replace(rest, goal, way), state);
            if (step != NOWHERE) {
                steps.add(step);
            }
            // What is missing is one fault, and the later ways may look into it.
            if (way instanceof Condition.Test test && test.question() == Question.PRESENT && !test.expected()) {
                Place missing = test.subject().location();
                boolean lookedInto = false;
                for (Condition other : goal.ways()) {
                    lookedInto |= missing != null && Goal.readsWithin(other, missing);
                }
                if (lookedInto) {
                    rest.add(0, new Goal(way.negate(), Role.CIRCUMSTANCE));
                }
            }
        }
        return steps.isEmpty() ? NOWHERE : steps.size() == 1 ? steps.get(0) : new Step.Branches(List.copyOf(steps));
    }

    /** A loop if each element that is found is at fault; else one test, with all that speaks of the element. */
    private Step search(Goal goal, Condition.Exists search, List<Goal> pending, State state) {
        Loop loop = search.loop();
        if (search.expected() && isLoop(goal, loop, pending, state)) {
            Set<String> present = new HashSet<>(state.present());
            List<Condition> guards = new Absences(places, goal.role()).guards(search, present);
            Step body = plan(
                    replace(pending, goal, search.body()), new State(state.met(), present, state.loops() | loop.bit()));
            return body == NOWHERE ? NOWHERE : after(guards, new Step.Each(loop, body));
        }
        for (Goal other : search.expected() ? pending : List.<Goal>of()) {
            if (other != goal && (other.condition().loops() & loop.bit()) != 0) {
                Condition both = new Condition.Exists(loop, Condition.all(search.body(), other.condition()), true);
                return plan(replace(replace(pending, other, Condition.of(true)), goal, both), state);
            }
        }
        return when(goal, pending, state);
    }

    private static boolean isLoop(Goal goal, Loop loop, List<Goal> pending, State state) {
        int searches = 0;
        for (Goal other : pending) {
            long loops = other == goal ? 0 : other.condition().loops();
            // A condition on this element and on one that is yet to be found needs both loops.
            boolean paired =
                    (loops & ~state.loops() & ~loop.bit()) != 0 || other.condition() instanceof Condition.Exists;
            if ((loops & loop.bit()) != 0 && (other.role() != Role.CIRCUMSTANCE || paired)) {
                return true;
            }
            searches += other.role() == Role.BROKEN && other.condition() instanceof Condition.Exists ? 1 : 0;
        }
        return goal.role() == Role.BROKEN && searches == 1;
    }

    private Step fault(List<Goal> met) {
        List<Condition> broken = new ArrayList<>();
        List<Condition> circumstances = new ArrayList<>();
        Place blamed = null;
        Place fallback = self;
        for (Goal goal : met) {
            Place place = Goal.firstPlace(goal.condition());
            if (goal.role() == Role.BROKEN) {
                broken.add(goal.condition());
                if (blamed == null || (place != null && isCloser(goal.condition(), blamed))) {
                    blamed = place;
                }
            } else if (goal.role() == Role.CIRCUMSTANCE) {
                circumstances.add(goal.condition());
                fallback = place == null ? fallback : place;
            }
        }
        canFail = true;
        Refusal.unless(
                !circumstances.isEmpty() || !isIgnorableHandle(blamed, broken), "a handle that a command may ignore");
        return new Step.Fault(blamed == null ? fallback : blamed, List.copyOf(broken), List.copyOf(circumstances));
    }

    /** Some commands ignore a handle that the registry does not vouch for, so a rule with no condition is too strict. */
    private static boolean isIgnorableHandle(@Nullable Place place, List<Condition> broken) {
        return place instanceof Place.Field field
                && field.member().noAutoValidity()
                && field.member().isValue()
                && field.member().type().kind() == TypeRef.Kind.HANDLE
                && broken.size() == 1
                && broken.get(0).values().get(0) instanceof Value.Read;
    }

    /** Whether a condition is about something within a place, or about the array that the place counts. */
    private static boolean isCloser(Condition condition, Place blamed) {
        return Goal.readsWithin(condition, blamed)
                || (Goal.firstPlace(condition) instanceof Place.Field array
                        && blamed instanceof Place.Field count
                        && array.member()
                                .countMember()
                                .orElse("")
                                .equals(count.member().name()));
    }

    private static List<Goal> replace(List<Goal> goals, Goal old, Condition replacement) {
        List<Goal> replaced = new ArrayList<>();
        for (Goal goal : goals) {
            replaced.add(goal == old ? new Goal(replacement, old.role()) : goal);
        }
        return flatten(replaced);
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
}
