package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.syntax.Claim;
import dev.vkgen.generator.grammar.syntax.Junction;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns what a sentence says of one value into a typed condition. */
final class ClaimResolver {
    private static final String TARGET = "what the pointer leads to is not checked";
    private static final String EMPTY_ARRAY = "the sentence leaves open whether null will do for an empty array";

    private final Reading reading;
    private final List<Condition.Test> premises = new ArrayList<>();

    ClaimResolver(Reading reading) {
        this.reading = reading;
    }

    Condition of(Value subject, Claim claim) {
        if (subject instanceof Value.Several several) {
            List<Condition> parts = new ArrayList<>();
            for (Value one : several.operands()) {
                parts.add(of(one, claim));
            }
            return Condition.join(several.all(), parts);
        }
        if (subject instanceof Value.Unseen unseen) {
            return new Condition.Unseen(unseen.reason());
        }
        if (claim instanceof Claim.Not not) {
            return of(subject, not.claim()).negate();
        }
        if (claim instanceof Claim.Joined joined) {
            List<Condition> parts = new ArrayList<>();
            for (Claim part : joined.claims()) {
                parts.add(of(subject, part));
            }
            return Condition.join(joined.junction() == Junction.AND, parts);
        }
        if (claim instanceof Claim.Phrased phrased) {
            return reading.formulas.condition(phrased.filled(), subject);
        }
        if (claim instanceof Claim.Compare compare) {
            return compare(subject, compare.relation(), compare.other());
        }
        if (claim instanceof Claim.Includes includes) {
            return includes(subject, reading.terms.bits(includes.parts(), subject));
        }
        if (claim instanceof Claim.IncludesOnly only) {
            Value allowed = singleBits(reading.terms.bits(new Term.Group(Junction.OR, only.bits()), subject));
            return Comparisons.only(subject, withPremises(subject, Comparisons.union(subject, allowed)));
        }
        if (claim instanceof Claim.In in) {
            return in(subject, in.container());
        }
        if (claim instanceof Claim.Having having) {
            String path = having.path();
            int colons = path.indexOf("::");
            Value owner = colons < 0 ? subject : reading.members.member(subject, path.substring(0, colons), true);
            Value member = reading.members.follow(owner, path.substring(colons < 0 ? 0 : colons + 2));
            return of(
                    member.sort().kind() == Sort.Kind.HANDLE ? member : reading.scope.mention(member), having.claim());
        }
        if (claim instanceof Claim.HasFormatFeatures features) {
            return includes(Comparisons.formatFeatures(subject), reading.terms.value(features.bits()));
        }
        if (claim instanceof Claim.Valid valid) {
            return valid(subject, reading.glossary.registry().primaryName(valid.type()));
        }
        if (claim instanceof Claim.PointsTo pointer) {
            return pointsTo(subject, pointer);
        }
        return quality(subject, (Claim.Quality) claim);
    }

    /** Notes a condition under which the requirement applies. */
    void assume(Condition circumstance) {
        premises.addAll(circumstance.tests());
    }

    /** What a requirement comes to under the conditions noted so far. */
    Condition required(Condition requirement) {
        return new StageDemands(reading.glossary.registry(), premises).soften(requirement);
    }

    /** "If it includes a, it must include no bits other than b" does not mean to forbid a. */
    private Value withPremises(Value mask, Value allowed) {
        Value bits = allowed;
        for (Condition.Test premise : premises) {
            if (premise.question() == Question.SHARES_BITS
                    && premise.expected()
                    && premise.subject().key().equals(mask.key())
                    && premise.object() instanceof Value.Constants given
                    && allowed instanceof Value.Constants listed
                    && (given.value() & listed.value()) == 0) {
                bits = Numbers.arithmetic(Operator.BIT_OR, bits, given);
            }
        }
        return bits;
    }

    private Condition quality(Value subject, Claim.Quality quality) {
        switch (quality) {
            case ENABLED -> {
                Refusal.unless(!(subject instanceof Value.Limit), "\"enabled\" is said of a limit");
                return Comparisons.isTrue(subject);
            }
            case SUPPORTED -> {
                // A description says which features and extensions are enabled, and not which are supported.
                boolean version =
                        subject instanceof Value.Switch on && on.name().startsWith("VK_VERSION_");
                Refusal.unless(version || subject instanceof Value.Limit, "what a device supports is not known");
                return Comparisons.isTrue(subject);
            }
            case DISJOINT -> {
                Place.Element element = reading.scope.loopOver(subject);
                Loop before = reading.scope.loop(element.index());
                Value earlier = reading.places.read(new Place.Element(element.length(), new Value.Index(before)));
                Condition overlaps = Comparisons.hasAny(reading.places.read(element), earlier);
                return some(element, new Condition.Exists(before, overlaps, true))
                        .negate();
            }
            case IDENTICAL -> throw new Refusal("one thing is said to be identical");
            default -> {
                return Comparisons.trait(Question.valueOf(quality.name()), subject);
            }
        }
    }

    private Condition compare(Value subject, Claim.Relation relation, Term other) {
        if (relation == Claim.Relation.HOLDS) {
            return compare(holder(subject), Claim.Relation.EQUAL, other);
        }
        if (other instanceof Term.Tuple tuple) {
            return memberwise(subject, relation, tuple);
        }
        Value object = reading.terms.value(other);
        if (other instanceof Term.CoreVersion) {
            boolean apiVersion =
                    subject instanceof Value.Limit limit && limit.field().name().equals("apiVersion");
            boolean less = relation == Claim.Relation.LESS;
            Refusal.unless(apiVersion && (less || relation == Claim.Relation.AT_LEAST), "no test of the API version");
            return new Condition.Test(Question.TRUE, List.of(object), !less);
        }
        // Of the pointer to an array a sentence says NULL. Any other value is one of its elements.
        boolean ofPointer = other instanceof Term.Name name && name.path().equals("NULL");
        if (relation == Claim.Relation.EQUAL && Places.isArray(subject) && !ofPointer) {
            Refusal.unless(Numbers.isZero(object), "an array is compared with one value");
            return includes(subject, object);
        }
        return compare(subject, relation, object);
    }

    private Condition compare(Value subject, Claim.Relation relation, Value object) {
        if (object instanceof Value.Several several) {
            List<Condition> parts = new ArrayList<>();
            for (Value one : several.operands()) {
                parts.add(compare(subject, relation, one));
            }
            return Condition.join(several.all(), parts);
        }
        boolean equal = relation == Claim.Relation.EQUAL;
        boolean atLeast = relation == Claim.Relation.GREATER || relation == Claim.Relation.AT_LEAST;
        boolean asIs = Numbers.isZero(object) || object instanceof Value.Named;
        Value left = asIs && (equal || atLeast) ? subject : reading.terms.plain(subject, equal || atLeast);
        Value right = reading.terms.plain(object, true);
        return equal
                ? Comparisons.equal(left, right)
                : Comparisons.order(Question.valueOf(relation.name()), left, right);
    }

    /** A reference "has the value" of its one plain integer. */
    private Value holder(Value subject) {
        Struct struct = subject instanceof Value.Read read ? reading.places.structAt(read.location()) : null;
        if (struct == null) {
            return subject;
        }
        List<Value> integers = new ArrayList<>();
        for (Member member : struct.members()) {
            Value value = reading.members.member(subject, member.name(), true);
            if (value.sort().kind() == Sort.Kind.INTEGER) {
                integers.add(value);
            }
        }
        Refusal.unless(integers.size() == 1, "the value of a struct with several");
        return integers.get(0);
    }

    private Condition memberwise(Value subject, Claim.Relation relation, Term.Tuple tuple) {
        Struct struct = reading.places.structAt(reading.members.struct(subject));
        if (struct == null
                || relation != Claim.Relation.EQUAL
                || struct.members().size() != tuple.parts().size()) {
            throw new Refusal("a tuple that fits no struct");
        }
        List<Condition> parts = new ArrayList<>();
        for (int i = 0; i < tuple.parts().size(); i++) {
            Value member =
                    reading.members.member(subject, struct.members().get(i).name(), true);
            parts.add(compare(member, relation, tuple.parts().get(i)));
        }
        return Condition.join(true, parts);
    }

    /** That a mask has bits, or that an array has elements that are, or have, those constants. */
    private Condition includes(Value subject, Value parts) {
        if (!Places.isArray(subject)) {
            return Comparisons.has(subject, singleBits(parts));
        }
        if (parts instanceof Value.Several several) {
            List<Condition> each = new ArrayList<>();
            for (Value part : several.operands()) {
                each.add(includes(subject, part));
            }
            return Condition.join(several.all(), each);
        }
        Place.Element element = reading.scope.loopOver(subject);
        Value each = reading.places.read(element);
        boolean bit = each.sort().kind() == Sort.Kind.MASK && !Numbers.isZero(parts);
        return some(element, bit ? includes(each, parts) : Comparisons.equal(each, parts));
    }

    private static Condition some(Place.Element element, Condition body) {
        return new Condition.Exists(Objects.requireNonNull(element.loop()), body, true);
    }

    /** To include a mask of several bits might mean any of them, or all. */
    private static Value singleBits(Value parts) {
        for (Value part : parts instanceof Value.Several several ? several.operands() : List.of(parts)) {
            if (part instanceof Value.Constants constants) {
                for (EnumConstant bit : constants.constants()) {
                    Refusal.unless(Long.bitCount(bit.value()) == 1, bit.name() + " is no single bit");
                }
            }
        }
        return parts;
    }

    private Condition in(Value bit, @Nullable Term container) {
        Value mask = container == null ? onlyMask(bit.sort()) : reading.terms.value(container);
        if (bit instanceof Value.Constants || Places.isArray(mask)) {
            return includes(mask, bit);
        }
        Refusal.unless(bit.sort().kind() == Sort.Kind.BIT, "\"set in\" is said of what is no bit");
        reading.terms.refuseNoBit(bit);
        Condition shared = Condition.test(Question.SHARES_BITS, Comparisons.union(mask, bit), mask);
        return Condition.all(Condition.test(Question.SINGLE_BIT, bit), shared);
    }

    /** Where a bit "is set" when the sentence does not say: in the struct's only mask of its type. */
    private Value onlyMask(Sort bit) {
        Place.Self self = reading.scope.self();
        List<Place> masks = new ArrayList<>();
        for (Member member : self.struct().members()) {
            Value.Read read = reading.places.read(new Place.Field(self, self.struct(), member));
            if (read.sort().kind() == Sort.Kind.MASK && read.sort().isLike(bit)) {
                masks.add(read.location());
            }
        }
        Refusal.unless(masks.size() == 1, "a bit that is set in no single mask");
        return reading.members.at(masks.get(0));
    }

    private Condition valid(Value subject, String type) {
        Sort sort = subject.sort();
        Refusal.unless(sort.type().equals(type), subject.key() + " is no " + type);
        boolean named = sort.kind() == Sort.Kind.HANDLE
                || reading.glossary.registry().enumeration(type).isPresent();
        Refusal.unless(named && !(subject instanceof Value.Effective), "validity of what has no one set of constants");
        return Comparisons.valid(subject);
    }

    private Condition pointsTo(Value subject, Claim.PointsTo claim) {
        Refusal.unless(
                subject.sort().kind() == Sort.Kind.POINTER
                        && subject.sort()
                                .type()
                                .equals(reading.glossary.registry().primaryName(claim.type())),
                "not a pointer to " + claim.type());
        Condition present = Comparisons.present(subject);
        if (claim.count() == null) {
            return claim.validTarget() ? Condition.all(present, new Condition.Unseen(TARGET)) : present;
        }
        Value count = reading.terms.value(claim.count());
        Refusal.unless(Numbers.unsigned(count), "a length that is no unsigned integer");
        Condition empty = Condition.test(Question.EQUAL, count, Numbers.ZERO);
        Condition missing = Condition.any(
                Condition.all(present.negate(), empty.negate()),
                Condition.all(present.negate(), empty, new Condition.Unseen(EMPTY_ARRAY)));
        Condition unchecked = Condition.all(present, empty.negate(), new Condition.Unseen(TARGET));
        return (claim.validTarget() ? Condition.any(missing, unchecked) : missing).negate();
    }
}
