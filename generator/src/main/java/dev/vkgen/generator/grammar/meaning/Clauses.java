package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.meaning.Condition.Question;
import dev.vkgen.generator.grammar.syntax.Claim;
import dev.vkgen.generator.grammar.syntax.Clause;
import dev.vkgen.generator.grammar.syntax.Junction;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves one sentence, from left to right, into the conditions under which it is violated. */
final class Clauses {
    private final Places places;
    private final Scope scope;
    private final Terms terms;
    private final Claims claims;
    private final List<Goal> goals = new ArrayList<>();

    /** The values of the last statement, for "one of them". */
    private List<Value> them = List.of();

    private Clauses(Glossary glossary, Struct struct, String html) {
        places = new Places(glossary);
        scope = new Scope(places, struct);
        terms = new Terms(glossary, places, scope, html);
        claims = new Claims(glossary, places, scope, terms);
    }

    /** The search for a violation of the sentence, whose markup is {@code html}. */
    static Step resolve(Glossary glossary, Struct struct, Clause sentence, String html) {
        Clauses clauses = new Clauses(glossary, struct, html);
        clauses.sentence(sentence);
        Set<String> seen = new HashSet<>();
        for (Place chained : clauses.terms.takenOverBy()) {
            if (seen.add(chained.key())) {
                clauses.goals.add(new Goal(clauses.present(chained).negate(), Goal.Role.PROVISO));
            }
        }
        return new Steps(clauses.places, clauses.scope.self()).plan(clauses.goals);
    }

    private void sentence(Clause clause) {
        if (clause instanceof Clause.ForEach each) {
            Place element = terms.place(each.element());
            Refusal.unless(each.element().quantifier() != Term.Quantifier.SOME, "\"for an element\"");
            List<Terms.Binder> binders = terms.takeBinders();
            Refusal.unless(element instanceof Place.Element && !binders.isEmpty(), "a loop over nothing new");
            circumstance(close(binders, Condition.all(), false, true));
            sentence(each.body());
        } else if (clause instanceof Clause.Conditional conditional && conditional.conditionFirst()) {
            circumstance(condition(conditional.condition()));
            sentence(conditional.requirement());
        } else if (clause instanceof Clause.Conditional conditional) {
            sentence(conditional.requirement());
            circumstance(condition(conditional.condition()));
        } else {
            goals.add(new Goal(claims.required(condition(clause)).negate(), Goal.Role.BROKEN));
        }
    }

    private void circumstance(Condition condition) {
        claims.assume(condition);
        goals.add(new Goal(condition, Goal.Role.CIRCUMSTANCE));
    }

    private Condition condition(Clause clause) {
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
        throw new Refusal("a condition within a condition");
    }

    private Condition statement(Clause.Statement statement) {
        Term subject = statement.subject();
        Claim claim = statement.claim();
        if (subject instanceof Term.Chain chain) {
            Place holder = terms.place(chain.holder());
            List<Terms.Binder> binders = terms.takeBinders();
            return close(binders, chain(holder, claim), statement.must(), false);
        }
        if (subject == Term.Pronoun.IT && isAboutStructures(claim) && !scope.hasMemberSubject()) {
            return chain(scope.self(), claim);
        }
        if (positive(claim) instanceof Claim.In in && in.container() instanceof Term.Chain chain) {
            Refusal.unless(claim == in || !(subject instanceof Term.Group), "the reach of \"not\" is open");
            Condition included = includes(terms.place(chain.holder()), subject);
            Refusal.unless(terms.takeBinders().isEmpty(), "a chain of several structs");
            return claim == in ? included : included.negate();
        }
        List<Value> values = new ArrayList<>();
        if (subject == Term.Pronoun.ONE_OF_THEM) {
            Refusal.unless(them.size() > 1, "\"them\" refers to nothing");
            values.addAll(them);
        } else {
            for (Term item : subject instanceof Term.Group group ? group.items() : List.of(subject)) {
                values.add(terms.value(item));
            }
        }
        List<Terms.Binder> binders = terms.takeBinders();
        boolean all = subject != Term.Pronoun.ONE_OF_THEM
                && !(subject instanceof Term.Group group && group.junction() == Junction.OR);
        Condition condition = positive(claim) == Claim.Quality.IDENTICAL
                ? identical(values, all, claim)
                : distribute(values, all, claim);
        Refusal.unless(terms.takeBinders().isEmpty(), "a quantifier in the object");
        scope.spokeOf(values);
        them = members(condition);
        return close(binders, condition, statement.must(), false);
    }

    private static Claim positive(Claim claim) {
        return claim instanceof Claim.Not not ? not.claim() : claim;
    }

    private static List<Value> members(Condition condition) {
        Map<String, Value> members = new LinkedHashMap<>();
        for (Value value : condition.mentioned()) {
            if (value instanceof Value.Read read) {
                members.put(read.place().key(), value);
            }
        }
        return List.copyOf(members.values());
    }

    private Condition distribute(List<Value> values, boolean all, Claim claim) {
        List<Condition> parts = new ArrayList<>();
        for (Value value : values) {
            parts.add(claims.of(value, claim));
        }
        return Condition.join(all, parts);
    }

    private Condition identical(List<Value> values, boolean all, Claim claim) {
        boolean denied = claim instanceof Claim.Not;
        Refusal.unless(all && values.size() > 1 && (!denied || values.size() == 2), "no pair to be identical");
        List<Condition> pairs = new ArrayList<>();
        for (Value other : values.subList(1, values.size())) {
            pairs.add(claims.equal(values.get(0), other));
        }
        Condition same = Condition.join(true, pairs);
        return denied ? same.negate() : same;
    }

    /** Wraps a condition in the quantifiers that its subject opened. */
    private Condition close(List<Terms.Binder> binders, Condition body, boolean must, boolean loop) {
        Condition closed = body;
        for (int i = binders.size() - 1; i >= 0; i--) {
            Terms.Binder binder = binders.get(i);
            Place place = binder.place();
            Claim restriction = binder.restriction();
            Condition narrowed = restriction == null ? Condition.all() : claims.of(terms.at(place), restriction);
            Refusal.unless(terms.takeBinders().isEmpty(), "a quantifier in a relative clause");
            boolean every = !loop
                    && (binder.quantifier() == Term.Quantifier.EACH
                            || (binder.quantifier() == Term.Quantifier.ANY && must));
            Condition witness = Condition.all(narrowed, every ? closed.negate() : closed);
            Condition some = place instanceof Place.Element element
                    ? new Condition.Exists(element, witness, true)
                    : Condition.all(present(place), witness);
            closed = every ? some.negate() : some;
        }
        return closed;
    }

    private static boolean isAboutStructures(Claim claim) {
        return positive(claim) instanceof Claim.Includes includes
                && (includes.parts() instanceof Term.Group group ? group.items().get(0) : includes.parts())
                        instanceof Term.Structure;
    }

    private Condition chain(Place holder, Claim claim) {
        if (claim instanceof Claim.Not not) {
            return chain(holder, not.claim()).negate();
        }
        if (claim instanceof Claim.Includes includes) {
            return includes(holder, includes.parts());
        }
        throw new Refusal("a chain can only include structs");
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
        Place chained = places.chained(holder, structure.type());
        scope.mention(chained);
        Claim restriction = structure.restriction();
        if (restriction == null) {
            return present(chained);
        }
        Condition narrowed = claims.of(places.read(chained), restriction);
        Refusal.unless(terms.takeBinders().isEmpty(), "a quantifier in a relative clause");
        return Condition.all(present(chained), narrowed);
    }

    private Condition present(Place chained) {
        return Condition.test(Question.PRESENT, places.read(chained));
    }
}
