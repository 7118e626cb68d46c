package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.syntax.Claim;
import dev.vkgen.generator.grammar.syntax.Clause;
import dev.vkgen.generator.grammar.syntax.Junction;
import dev.vkgen.generator.grammar.syntax.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Resolves one sentence, from left to right, into the conditions under which it is violated. */
final class ClauseResolver {
    private final Reading reading;

    /** The values of the last statement, for "one of them". */
    private List<Value> them = List.of();

    ClauseResolver(Reading reading) {
        this.reading = reading;
    }

    /** The conditions that together violate a sentence. */
    List<Goal> sentence(Clause clause) {
        List<Goal> goals = new ArrayList<>();
        if (clause instanceof Clause.ForEach each) {
            goals.add(circumstance(loops(each, Condition.of(true))));
            goals.addAll(sentence(each.body()));
        } else if (clause instanceof Clause.Conditional conditional && conditional.conditionFirst()) {
            goals.add(circumstance(condition(conditional.condition())));
            goals.addAll(sentence(conditional.requirement()));
        } else if (clause instanceof Clause.Conditional conditional) {
            goals.addAll(sentence(conditional.requirement()));
            goals.add(circumstance(condition(conditional.condition())));
        } else {
            goals.add(new Goal(reading.claims.required(condition(clause)).negate(), Goal.Role.BROKEN));
        }
        return goals;
    }

    /** That there is an element of which "for each" speaks, and of which something is true. */
    private Condition loops(Clause.ForEach each, Condition body) {
        int mark = reading.scope.mark();
        reading.terms.value(each.elements());
        List<Scope.Binder> binders = reading.scope.openedSince(mark);
        Refusal.unless(!binders.isEmpty(), "a loop over nothing new");
        Condition closed = body;
        for (int i = binders.size() - 1; i >= 0; i--) {
            Term.Quantifier quantifier = binders.get(i).quantifier();
            Refusal.unless(
                    quantifier == Term.Quantifier.EACH || quantifier == Term.Quantifier.ANY, "\"for an element\"");
            closed = exists(binders.get(i), closed);
        }
        return closed;
    }

    private Goal circumstance(Condition condition) {
        reading.claims.assume(condition);
        return new Goal(condition, Goal.Role.CIRCUMSTANCE);
    }

    /** That a clause is true, or that a requirement is met. */
    Condition condition(Clause clause) {
        if (clause instanceof Clause.Not not) {
            return condition(not.clause()).negate();
        }
        if (clause instanceof Clause.Joined joined) {
            List<Condition> parts = new ArrayList<>();
            for (Clause part : joined.clauses()) {
                parts.add(condition(part));
            }
            return Condition.join(joined.junction() == Junction.AND, parts);
        }
        if (clause instanceof Clause.Statement statement) {
            return statement(statement);
        }
        if (clause instanceof Clause.Phrased phrased) {
            int mark = reading.scope.mark();
            Condition condition = reading.formulas.condition(phrased.filled(), null);
            List<Scope.Binder> binders = reading.scope.openedSince(mark);
            Refusal.unless(
                    binders.isEmpty() || phrased.must() || !phrased.filled().denied(), "the reach of \"not\"");
            return close(binders, condition, phrased.must());
        }
        if (clause instanceof Clause.InSome some) {
            int mark = reading.scope.mark();
            reading.terms.value(some.elements());
            List<Scope.Binder> binders = reading.scope.openedSince(mark);
            return close(binders, condition(some.body()), false);
        }
        return Goal.together(sentence(clause)).negate();
    }

    private Condition statement(Clause.Statement statement) {
        Term subject = statement.subject();
        Claim claim = statement.claim();
        Scope scope = reading.scope;
        int mark = scope.mark();
        if (subject instanceof Term.Chain chain) {
            Place holder = reading.terms.struct(chain.holder());
            List<Scope.Binder> binders = scope.openedSince(mark);
            return close(binders, chain(holder, claim), statement.must());
        }
        if (subject == Term.Pronoun.IT && isAboutStructures(claim) && !scope.hasMemberSubject()) {
            return chain(scope.self(), claim);
        }
        if (positive(claim) instanceof Claim.In in && in.container() instanceof Term.Chain chain) {
            boolean plain = !(claim instanceof Claim.Not);
            Refusal.unless(plain || !(subject instanceof Term.Group), "the reach of \"not\" is open");
            Condition included = includes(reading.terms.struct(chain.holder()), subject);
            Refusal.unless(scope.openedSince(mark).isEmpty(), "a chain of several structs");
            return plain ? included : included.negate();
        }
        Refusal.unless(subject != Term.Pronoun.ONE_OF_THEM || them.size() > 1, "\"them\" refers to nothing");
        Value value =
                subject == Term.Pronoun.ONE_OF_THEM ? new Value.Several(false, them) : reading.terms.value(subject);
        List<Scope.Binder> binders = scope.openedSince(mark);
        Condition said =
                positive(claim) == Claim.Quality.IDENTICAL ? identical(value, claim) : reading.claims.of(value, claim);
        List<Scope.Binder> inObject = scope.openedSince(mark);
        for (int i = inObject.size() - 1; i >= 0; i--) {
            Scope.Binder binder = inObject.get(i);
            said = isOfAll(binder, statement) ? exists(binder, said.negate()).negate() : exists(binder, said);
        }
        scope.spokeOf(value instanceof Value.Several several ? several.operands() : List.of(value));
        them = members(said);
        return close(binders, said, statement.must());
    }

    /** Whether a quantifier after the verb asks for the claim to hold of all elements, and not of one. */
    private static boolean isOfAll(Scope.Binder binder, Clause.Statement statement) {
        boolean denied = statement.claim() instanceof Claim.Not;
        Claim claim = positive(statement.claim());
        Refusal.unless(
                !(claim instanceof Claim.Joined) || binder.quantifier() == Term.Quantifier.EACH, "an open quantifier");
        if (binder.place() instanceof Place.Chained) {
            return denied || statement.must();
        }
        boolean ordered = claim instanceof Claim.Compare compare && compare.relation() != Claim.Relation.EQUAL;
        boolean open = binder.quantifier() == Term.Quantifier.NO
                || (denied
                        ? binder.quantifier() == Term.Quantifier.EACH
                        : binder.quantifier() == Term.Quantifier.ANY && statement.must() && !ordered);
        Refusal.unless(!open, "a quantifier in the object has two readings");
        return denied
                || binder.quantifier() == Term.Quantifier.EACH
                || (binder.quantifier() == Term.Quantifier.ANY && statement.must());
    }

    private static Claim positive(Claim claim) {
        return claim instanceof Claim.Not not ? not.claim() : claim;
    }

    private static List<Value> members(Condition condition) {
        Map<String, Value> members = new LinkedHashMap<>();
        for (Value value : condition.mentioned()) {
            if (value instanceof Value.Read) {
                members.put(value.key(), value);
            }
        }
        return List.copyOf(members.values());
    }

    private static Condition identical(Value subject, Claim claim) {
        boolean denied = claim instanceof Claim.Not;
        List<Value> values = subject instanceof Value.Several several && several.all() ? several.operands() : List.of();
        Refusal.unless(values.size() > 1 && (!denied || values.size() == 2), "no pair to be identical");
        List<Condition> pairs = new ArrayList<>();
        for (Value other : values.subList(1, values.size())) {
            pairs.add(Comparisons.equal(values.get(0), other));
        }
        Condition same = Condition.join(true, pairs);
        return denied ? same.negate() : same;
    }

    /** Wraps a condition in the quantifiers that its subject opened. */
    private Condition close(List<Scope.Binder> binders, Condition body, boolean must) {
        Condition closed = body;
        for (int i = binders.size() - 1; i >= 0; i--) {
            closed = close(binders.get(i), closed, must);
        }
        return closed;
    }

    private Condition close(Scope.Binder binder, Condition body, boolean must) {
        // Of "each element of a, and b", what is said of b does not depend on a having elements.
        if (body instanceof Condition.Junction junction && binder.place() instanceof Place.Element element) {
            List<Condition> within = new ArrayList<>();
            List<Condition> beside = new ArrayList<>();
            for (Condition part : junction.parts()) {
                ((part.loops() & Objects.requireNonNull(element.loop()).bit()) != 0 ? within : beside).add(part);
            }
            boolean every = isOfEvery(binder, must);
            if (!beside.isEmpty()
                    && !within.isEmpty()
                    && every == junction.all()
                    && binder.quantifier() != Term.Quantifier.NO) {
                beside.add(0, close(binder, Condition.join(junction.all(), within), must));
                return Condition.join(junction.all(), beside);
            }
        }
        if (binder.quantifier() == Term.Quantifier.NO) {
            return exists(binder, body).negate();
        }
        return isOfEvery(binder, must) ? exists(binder, body.negate()).negate() : exists(binder, body);
    }

    private static boolean isOfEvery(Scope.Binder binder, boolean must) {
        return binder.quantifier() == Term.Quantifier.EACH || (binder.quantifier() == Term.Quantifier.ANY && must);
    }

    /** That one of those which a quantifier means meets a condition. */
    private Condition exists(Scope.Binder binder, Condition body) {
        Place place = binder.place();
        Condition witness = Condition.all(narrowed(place, binder.restriction()), body, binder.filter());
        return place instanceof Place.Element element
                ? new Condition.Exists(Objects.requireNonNull(element.loop()), witness, true)
                : Condition.all(reading.places.present(place), witness);
    }

    private Condition narrowed(Place place, @Nullable Claim restriction) {
        int mark = reading.scope.mark();
        Condition narrowed =
                restriction == null ? Condition.of(true) : reading.claims.of(reading.members.at(place), restriction);
        Refusal.unless(reading.scope.openedSince(mark).isEmpty(), "a quantifier in a relative clause");
        return narrowed;
    }

    private static boolean isAboutStructures(Claim claim) {
        return positive(claim) instanceof Claim.Includes includes
                && (includes.parts() instanceof Term.Group group ? group.items().get(0) : includes.parts())
                        instanceof Term.Structure;
    }

    private Condition chain(Place holder, Claim claim) {
        if (claim instanceof Claim.Not not) {
            int known = reading.scope.structs().size();
            Condition absent = chain(holder, not.claim()).negate();
            reading.scope.denied(known);
            return absent;
        }
        if (claim instanceof Claim.Includes includes) {
            return includes(holder, includes.parts());
        }
        Refusal.unless(claim instanceof Claim.Phrased, "a chain can only include structs");
        return reading.claims.of(reading.places.read(holder), claim);
    }

    private Condition includes(Place holder, Term parts) {
        if (parts instanceof Term.Group group) {
            List<Condition> each = new ArrayList<>();
            for (Term part : group.items()) {
                each.add(includes(holder, part));
            }
            return Condition.join(group.junction() == Junction.AND, each);
        }
        if (!(parts instanceof Term.Structure structure) || structure.chain() != null) {
            throw new Refusal("a chain can only include structs");
        }
        Place chained = reading.places.chained(holder, structure.type());
        reading.scope.mention(reading.places.read(chained));
        return Condition.all(reading.places.present(chained), narrowed(chained, structure.restriction()));
    }
}
