package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.meaning.Condition.Question;
import dev.vkgen.generator.grammar.meaning.Goal.Role;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders the conditions that together make a violation. What is always known is tested first, so that an unknown
 * leaves a rule undecided only where it matters; and nothing is read before it is known to be there.
 */
@SuppressWarnings("ReferenceEquality") // A sentence may say one thing twice, and each is a goal of its own.
final class Steps {
    /** Where the goals contradict each other. */
    private static final Step NOWHERE = new Step.Branches(List.of());

    private final Places places;
    private final Place.Self self;
    private boolean canFail;

    Steps(Places places, Place.Self self) {
        this.places = places;
        this.self = self;
    }

    Step plan(List<Goal> goals) {
        Step step = plan(flatten(goals), List.of(), Set.of());
        Refusal.unless(canFail, "memory can never show a violation");
        return step;
    }

    private Step plan(List<Goal> pending, List<Goal> met, Set<String> facts) {
        if (pending.isEmpty()) {
            return fault(met);
        }
        Goal cheapest = cheapestReady(pending, facts);
        if (cheapest != null) {
            return when(cheapest, pending, met, facts);
        }
        for (Goal goal : pending) {
            boolean opensLoop = goal.role() == Role.CIRCUMSTANCE && goal.condition() instanceof Condition.Exists;
            Step step = opensLoop ? prepare(goal, pending, met, facts) : null;
            if (step != null) {
                return step;
            }
        }
        for (Goal goal : pending) {
            if (!goal.ways().isEmpty()) {
                return branches(goal, pending, met, facts);
            }
        }
        for (Goal goal : pending) {
            Step step = goal.condition() instanceof Condition.Unseen ? null : prepare(goal, pending, met, facts);
            if (step != null) {
                return step;
            }
        }
        for (Goal goal : pending) {
            Refusal.unless(goal.condition() instanceof Condition.Unseen, "an element outside its loop");
        }
        return new Step.Doubt(((Condition.Unseen) pending.get(0).condition()).reason());
    }

    private @Nullable Goal cheapestReady(List<Goal> pending, Set<String> facts) {
        Goal cheapest = null;
        int least = Integer.MAX_VALUE;
        boolean broken = false;
        for (Goal goal : pending) {
            // The denials keep the order of the sentence, in which the first is the one to blame.
            if (!(broken && goal.role() == Role.BROKEN) && isReady(goal, pending, facts)) {
                broken |= goal.role() == Role.BROKEN;
                int cost = goal.cost();
                if (cost < least) {
                    cheapest = goal;
                    least = cost;
                }
            }
        }
        return cheapest;
    }

    private boolean isReady(Goal goal, List<Goal> pending, Set<String> facts) {
        boolean plain = goal.condition() instanceof Condition.Test
                || (goal.condition() instanceof Condition.Junction
                        && goal.ways().isEmpty());
        // Provisos stand last in the list, and wait there, to keep their look-ups off the path of a valid struct.
        if (!plain || (goal.role() == Role.PROVISO && pending.get(0).role() != Role.PROVISO)) {
            return false;
        }
        List<Need> needs = Needs.of(goal.condition(), facts, places);
        return needs != null && needs.isEmpty();
    }

    private Step when(Goal goal, List<Goal> pending, List<Goal> met, Set<String> facts) {
        Condition condition = goal.condition();
        List<Goal> rest = replace(pending, goal, Condition.all());
        List<Goal> nowMet = new ArrayList<>(met);
        nowMet.add(goal);
        if (Needs.isKnown(condition.negate(), facts) || Numbers.isImpossible(condition)) {
            return NOWHERE;
        }
        if (Needs.isKnown(condition, facts)) {
            return plan(rest, met, facts);
        }
        Set<String> known = new HashSet<>(facts);
        Needs.learn(condition, known);
        Step then = plan(rest, nowMet, known);
        return then == NOWHERE ? NOWHERE : new Step.When(condition, then);
    }

    private Step branches(Goal goal, List<Goal> pending, List<Goal> met, Set<String> facts) {
        List<Step> steps = new ArrayList<>();
        List<Goal> rest = new ArrayList<>(pending);
        for (Condition way : goal.ways()) {
            // What memory cannot show leaves the rule open only where no test has found it broken.
            for (Condition other : way instanceof Condition.Unseen ? goal.ways() : List.<Condition>of()) {
                if (other instanceof Condition.Test) {
                    rest.add(0, new Goal(other.negate(), Role.CIRCUMSTANCE));
                }
            }
            Step step = plan(replace(rest, goal, way), met, facts);
            if (step != NOWHERE) {
                steps.add(step);
            }
            // What is missing is one fault, and the later ways may look into it.
            if (way instanceof Condition.Test test && test.question() == Question.PRESENT && !test.expected()) {
                boolean lookedInto = false;
                for (Condition other : goal.ways()) {
                    lookedInto |= other instanceof Condition.Unseen
                            || (test.subject() instanceof Value.Read read && Goal.readsWithin(other, read.place()));
                }
                if (lookedInto) {
                    rest.add(0, new Goal(way.negate(), Role.CIRCUMSTANCE));
                }
            }
        }
        return steps.isEmpty() ? NOWHERE : steps.size() == 1 ? steps.get(0) : new Step.Branches(List.copyOf(steps));
    }

    /** Takes one step towards a goal that cannot be tested as things stand. Null if it must wait for a loop. */
    private @Nullable Step prepare(Goal goal, List<Goal> pending, List<Goal> met, Set<String> facts) {
        Condition condition = goal.condition();
        Condition.Exists loop = null;
        if (condition instanceof Condition.Exists exists && exists.expected()) {
            if (isLoop(goal, exists.element(), pending)) {
                loop = exists;
            } else {
                for (Goal other : pending) {
                    if (other != goal && Goal.readsWithin(other.condition(), exists.element())) {
                        Condition body = Condition.all(exists.body(), other.condition());
                        List<Goal> rest = replace(pending, other, Condition.all());
                        return plan(
                                replace(rest, goal, new Condition.Exists(exists.element(), body, true)), met, facts);
                    }
                }
            }
        }
        List<Need> needs = Needs.of(
                loop == null ? condition : new Condition.Exists(loop.element(), Condition.all(), true), facts, places);
        if (needs == null) {
            return null;
        }
        Set<String> known = new HashSet<>(facts);
        if (!needs.isEmpty()) {
            Need need = needs.get(0);
            Refusal.unless(isAtHand(need, facts), "a need within a search");
            if (loop != null && isOptionalArray(need, facts)) {
                Condition given = Condition.test(
                        Question.PRESENT, places.read(loop.element().parent()));
                Needs.learn(given, known);
                return new Step.When(given, plan(pending, met, known));
            }
            known.add(need.key());
            Step then = plan(pending, met, known);
            boolean settled = need.kind() == Need.Kind.PRESENT
                    && need.of() instanceof Value.Read struct
                    && goal.isFalseWithout(struct.place());
            return settled
                    ? new Step.When(Condition.test(Question.PRESENT, need.of()), then)
                    : new Step.Provided(need, then);
        }
        if (loop == null) {
            return when(goal, pending, met, facts);
        }
        known.add(Needs.inLoop(loop.element()));
        return new Step.Each(loop.element(), plan(replace(pending, goal, loop.body()), met, known));
    }

    /** Whether a need is for an array that may be left out whatever its count, and then has no elements. */
    private boolean isOptionalArray(Need need, Set<String> facts) {
        return need.kind() == Need.Kind.ARRAY
                && need.of().location() instanceof Place.Element element
                && element.parent().member().optionalAt(0)
                && !Needs.isKnown(Condition.test(Question.PRESENT, places.read(element.parent())), facts);
    }

    /** Whether the value that a need is about can be read here, outside the condition that has the need. */
    private boolean isAtHand(Need need, Set<String> facts) {
        Value of = need.kind() == Need.Kind.ARRAY && need.of().location() instanceof Place.Element element
                ? places.read(element.parent())
                : need.of();
        List<Need> own = Needs.of(Condition.test(Question.TRUE, of), facts, places);
        return own != null
                && (own.isEmpty() || (own.size() == 1 && own.get(0).key().equals(need.key())));
    }

    /** Whether each element that is found is at fault, and so gets a finding of its own. */
    private static boolean isLoop(Goal goal, Place.Element element, List<Goal> pending) {
        int searches = 0;
        for (Goal other : pending) {
            if (other != goal && other.role() == Role.BROKEN && Goal.readsWithin(other.condition(), element)) {
                return true;
            }
            searches += other.role() == Role.BROKEN && other.condition() instanceof Condition.Exists ? 1 : 0;
        }
        return goal.role() == Role.BROKEN && searches == 1;
    }

    private Step fault(List<Goal> met) {
        canFail = true;
        List<Condition> broken = new ArrayList<>();
        List<Condition> circumstances = new ArrayList<>();
        Place blamed = null;
        Place fallback = self;
        for (Goal goal : met) {
            Place place = Goal.firstPlace(goal.condition());
            if (goal.role() == Role.BROKEN) {
                broken.add(goal.condition());
                if (blamed == null || isCloser(goal.condition(), blamed)) {
                    blamed = place;
                }
            } else if (goal.role() == Role.CIRCUMSTANCE) {
                circumstances.add(goal.condition());
                fallback = place == null ? fallback : place;
            }
        }
        Refusal.unless(!circumstances.isEmpty() || !isIgnorableHandle(blamed), "a handle that a command may ignore");
        return new Step.Fault(blamed == null ? fallback : blamed, List.copyOf(broken), List.copyOf(circumstances));
    }

    /** Some commands ignore a handle that the registry does not vouch for, so a rule with no condition is too strict. */
    private static boolean isIgnorableHandle(@Nullable Place place) {
        return place instanceof Place.Field field
                && field.member().noAutoValidity()
                && field.member().isValue()
                && field.member().type().kind() == TypeRef.Kind.HANDLE;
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
