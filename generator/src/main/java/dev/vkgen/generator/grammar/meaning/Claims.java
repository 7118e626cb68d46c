package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.meaning.Condition.Question;
import dev.vkgen.generator.grammar.syntax.Claim;
import dev.vkgen.generator.grammar.syntax.Junction;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what a sentence says of one value into a typed condition. */
final class Claims {
    private static final String TARGET = "what the pointer leads to is not checked";
    private static final String EMPTY_ARRAY = "the sentence leaves open whether null will do for an empty array";

    private final Glossary glossary;
    private final Places places;
    private final Scope scope;
    private final Terms terms;
    private final List<Condition.Test> premises = new ArrayList<>();

    Claims(Glossary glossary, Places places, Scope scope, Terms terms) {
        this.glossary = glossary;
        this.places = places;
        this.scope = scope;
        this.terms = terms;
    }

    Condition of(Value subject, Claim claim) {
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
        if (claim instanceof Claim.Compare compare) {
            return compare(subject, compare.relation(), compare.other());
        }
        if (claim instanceof Claim.Includes includes) {
            return includes(subject, includes.parts());
        }
        if (claim instanceof Claim.IncludesOnly only) {
            return Condition.test(Question.WITHIN_BITS, subject, withPremises(subject, bits(subject, only.bits())));
        }
        if (claim instanceof Claim.In in) {
            return in(subject, in.container());
        }
        if (claim instanceof Claim.Having having) {
            return of(terms.at(places.follow(placeOf(subject), having.path())), having.claim());
        }
        if (claim instanceof Claim.HasFormatFeatures features) {
            return includes(terms.formatFeatures(subject), features.bits());
        }
        if (claim instanceof Claim.Valid valid) {
            return valid(subject, glossary.registry().primaryName(valid.type()));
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
        return new StageDemands(glossary.registry(), premises).soften(requirement);
    }

    /** "If it includes a, it must include no bits other than b" does not mean to forbid a. */
    private Value withPremises(Value mask, Value.Constants allowed) {
        List<EnumConstant> bits = new ArrayList<>(allowed.constants());
        for (Condition.Test premise : premises) {
            if (premise.question() == Question.SHARES_BITS
                    && premise.expected()
                    && Need.keyOf(premise.subject()).equals(Need.keyOf(mask))
                    && premise.object() instanceof Value.Constants given
                    && (given.value() & allowed.value()) == 0) {
                bits.addAll(given.constants());
            }
        }
        return new Value.Constants(List.copyOf(bits), allowed.sort());
    }

    private static Place placeOf(Value value) {
        Place place = value.location();
        if (place == null) {
            throw new Refusal("no place in memory");
        }
        return place;
    }

    private Condition quality(Value subject, Claim.Quality quality) {
        switch (quality) {
            case ENABLED -> {
                boolean fits = subject.sort().kind() == Sort.Kind.BOOL && !(subject instanceof Value.Limit);
                Refusal.unless(fits, "\"enabled\" is said of what cannot be");
                return Condition.test(Question.TRUE, subject);
            }
            case SUPPORTED -> {
                // A description says which features and extensions are enabled, and not which are supported.
                boolean known = subject instanceof Value.VersionOn
                        || (subject instanceof Value.Limit && subject.sort().kind() == Sort.Kind.BOOL);
                Refusal.unless(known, "what a device supports is not known");
                return Condition.test(Question.TRUE, subject);
            }
            case SINGLE_BIT, SEVERAL_BITS -> {
                Refusal.unless(subject.sort().bits() || Numbers.unsigned(subject), "bits of what has none");
                return Condition.test(Question.valueOf(quality.name()), subject);
            }
            case DISJOINT -> {
                Place.Element element = scope.bind(placeOf(subject));
                Value.Read each = places.read(element);
                Refusal.unless(each.sort().bits() || Numbers.unsigned(each), "bits of what has none");
                Condition overlaps = Condition.test(Question.SHARES_BITS, each, new Value.EarlierBits(each));
                return new Condition.Exists(element, overlaps, false);
            }
            case IDENTICAL -> throw new Refusal("one thing is said to be identical");
            default -> {
                boolean format = subject.sort().kind() == Sort.Kind.ENUM
                        && subject.sort().type().equals("VkFormat");
                Refusal.unless(format, "a format's trait is said of what is no format");
                return Condition.test(Question.valueOf(quality.name()), subject);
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
        if (other instanceof Term.CoreVersion version) {
            boolean apiVersion =
                    subject instanceof Value.Limit limit && limit.field().name().equals("apiVersion");
            boolean less = relation == Claim.Relation.LESS;
            Refusal.unless(apiVersion && (less || relation == Claim.Relation.AT_LEAST), "no test of the API version");
            return new Condition.Test(Question.TRUE, List.of(terms.value(version)), !less);
        }
        if (relation == Claim.Relation.EQUAL) {
            return equal(subject, other);
        }
        Value object = terms.value(other);
        Sort a = subject.sort();
        Sort b = object.sort();
        if (relation == Claim.Relation.MULTIPLE) {
            boolean whole = a.kind() == Sort.Kind.INTEGER && Numbers.unsigned(object) && !Numbers.isZero(object);
            Refusal.unless(whole, "a multiple of what is no positive integer");
        }
        if (a.kind() != Sort.Kind.BIT || b.kind() != Sort.Kind.BIT || !a.type().equals(b.type())) {
            Numbers.requireComparable(a, b);
        }
        if (relation != Claim.Relation.GREATER && relation != Claim.Relation.AT_LEAST) {
            terms.refuseSentinel(subject);
        }
        Condition comparison = Condition.test(Question.valueOf(relation.name()), subject, object);
        Value zeroable = object instanceof Value.Limit && Numbers.unsigned(object)
                ? withinAnyLimitAtZero(subject, relation)
                : null;
        return zeroable == null
                ? comparison
                : Condition.any(Condition.test(Question.EQUAL, zeroable, Numbers.ZERO), comparison);
    }

    /** The member that settles a comparison with a limit by being 0, so that the limit need not be known; or null. */
    private static @Nullable Value withinAnyLimitAtZero(Value subject, Claim.Relation relation) {
        if (subject instanceof Value.HighestBit bit && relation == Claim.Relation.LESS) {
            return bit.of();
        }
        return subject instanceof Value.Read && Numbers.unsigned(subject) && relation == Claim.Relation.AT_MOST
                ? subject
                : null;
    }

    /** A reference "has the value" of its one plain integer. */
    private Value holder(Value subject) {
        Struct struct = subject instanceof Value.Read read ? places.structAt(read.place()) : null;
        if (struct == null) {
            return subject;
        }
        List<Value> integers = new ArrayList<>();
        for (Member member : struct.members()) {
            Value value = places.read(places.follow(placeOf(subject), member.name()));
            if (value.sort().kind() == Sort.Kind.INTEGER) {
                integers.add(value);
            }
        }
        Refusal.unless(integers.size() == 1, "the value of a struct with several");
        return integers.get(0);
    }

    private Condition memberwise(Value subject, Claim.Relation relation, Term.Tuple tuple) {
        Place place = placeOf(subject);
        Struct struct = places.structAt(place);
        if (struct == null
                || relation != Claim.Relation.EQUAL
                || struct.members().size() != tuple.parts().size()) {
            throw new Refusal("a tuple that fits no struct");
        }
        List<Condition> parts = new ArrayList<>();
        for (int i = 0; i < tuple.parts().size(); i++) {
            Place member = places.follow(place, struct.members().get(i).name());
            parts.add(equal(places.read(member), tuple.parts().get(i)));
        }
        return Condition.join(true, parts);
    }

    private Condition equal(Value subject, Term other) {
        Sort.Kind kind = subject.sort().kind();
        String word = other instanceof Term.Name name && name.constant() ? name.path() : "";
        if (word.equals("VK_TRUE") || word.equals("VK_FALSE")) {
            Refusal.unless(kind == Sort.Kind.BOOL, word + " is said of what is no boolean");
            return new Condition.Test(Question.TRUE, List.of(subject), word.equals("VK_TRUE"));
        }
        boolean zero = other instanceof Term.Numeral numeral && numeral.value().signum() == 0;
        if (zero
                && subject.location() instanceof Place.Field array
                && array.member().length() != null) {
            // "Must not be 0" of an array speaks of its elements; of the pointer a sentence says NULL.
            Place.Element element = scope.bind(array);
            return new Condition.Exists(element, equal(places.read(element), other), true);
        }
        if ((kind == Sort.Kind.POINTER || kind == Sort.Kind.HANDLE)
                && (zero || word.equals("NULL") || word.equals("VK_NULL_HANDLE"))) {
            return Condition.test(Question.PRESENT, subject).negate();
        }
        return equal(subject, terms.value(other));
    }

    Condition equal(Value subject, Value object) {
        Sort a = subject.sort();
        Sort b = object.sort();
        if (a.numeric() || (b.numeric() && !Numbers.isZero(object))) {
            Numbers.requireComparable(a, b);
            boolean meet = a.kind() == Sort.Kind.REAL
                    || b.kind() == Sort.Kind.REAL
                    || (a.min() <= b.max() && b.min() <= a.max());
            Refusal.unless(meet, "a number that the member cannot hold");
        } else if (Numbers.isZero(object)) {
            Refusal.unless(a.bits() || a.kind() == Sort.Kind.ENUM, "zero is said of what is no number");
        } else {
            boolean alike = a.kind() == b.kind() || (a.bits() && b.bits());
            boolean plain = a.kind() != Sort.Kind.POINTER && a.kind() != Sort.Kind.AGGREGATE;
            Refusal.unless(alike && plain && isOfType(subject, b.type()), "a comparison of unlike things");
        }
        return Condition.test(Question.EQUAL, subject, object);
    }

    private static boolean isOfType(Value value, String type) {
        return value.sort().type().equals(type)
                || (value instanceof Value.Effective effective
                        && effective.replacement().sort().type().equals(type))
                || (value instanceof Value.FormatFeatures
                        && type.startsWith(value.sort().type()));
    }

    private Condition includes(Value subject, Term parts) {
        if (parts instanceof Term.Group group && group.junction() == Junction.AND) {
            List<Condition> each = new ArrayList<>();
            for (Term part : group.items()) {
                each.add(includes(subject, part));
            }
            return Condition.join(true, each);
        }
        List<Term> alternatives = parts instanceof Term.Group group ? group.items() : List.of(parts);
        Value.Constants bits = bits(subject, alternatives);
        Value mask = subject instanceof Value.FormatFeatures features
                ? new Value.FormatFeatures(features.format(), features.sort(), bits)
                : subject;
        return Condition.test(Question.SHARES_BITS, mask, bits);
    }

    /** The union of bits that the subject can hold. */
    private Value.Constants bits(Value subject, List<Term> parts) {
        Refusal.unless(subject.sort().bits(), "bits of what is no mask");
        List<EnumConstant> bits = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Term part : parts) {
            for (EnumConstant bit : constants(subject, part)) {
                // To include a mask of several bits might mean any of them, or all.
                Refusal.unless(Long.bitCount(bit.value()) == 1, bit.name() + " is no single bit");
                Refusal.unless(isOfType(subject, bit.type()), bit.name() + " is a bit of another mask");
                if (seen.add(bit.name())) {
                    bits.add(bit);
                }
            }
        }
        return new Value.Constants(List.copyOf(bits), subject.sort());
    }

    private List<EnumConstant> constants(Value subject, Term part) {
        if (part instanceof Term.Wildcard wildcard) {
            List<EnumConstant> found = new ArrayList<>();
            int spared = 0;
            for (EnumConstant bit : glossary.matching(subject.sort().type(), wildcard.pattern())) {
                if (wildcard.except().contains(bit.name()) || !Collections.disjoint(wildcard.except(), bit.aliases())) {
                    spared++;
                } else {
                    found.add(bit);
                }
            }
            Refusal.unless(!found.isEmpty() && spared == wildcard.except().size(), "a pattern that matches nothing");
            return found;
        }
        if (part instanceof Term.Name && terms.value(part) instanceof Value.Constants constants) {
            return constants.constants();
        }
        throw new Refusal("a mask includes what is no bit");
    }

    private Condition in(Value bit, @Nullable Term container) {
        Refusal.unless(bit.sort().kind() == Sort.Kind.BIT, "\"set in\" is said of what is no bit");
        Value mask = container == null ? onlyMask(bit.sort().type()) : terms.value(container);
        Refusal.unless(mask.sort().bits() && isOfType(mask, bit.sort().type()), "a bit of another mask");
        if (bit instanceof Value.Constants constant) {
            Refusal.unless(Long.bitCount(constant.value()) == 1, "no single bit");
            return Condition.test(Question.SHARES_BITS, mask, bit);
        }
        terms.refuseNoBit(bit);
        return Condition.all(Condition.test(Question.SINGLE_BIT, bit), Condition.test(Question.SHARES_BITS, bit, mask));
    }

    /** Where a bit "is set" when the sentence does not say: in the struct's only mask of its type. */
    private Value onlyMask(String type) {
        List<Place> masks = new ArrayList<>();
        for (Member member : scope.self().struct().members()) {
            Value.Read read = places.read(places.follow(scope.self(), member.name()));
            if (read.sort().kind() == Sort.Kind.MASK && read.sort().type().equals(type)) {
                masks.add(read.place());
            }
        }
        Refusal.unless(masks.size() == 1, "a bit that is set in no single mask");
        return terms.at(masks.get(0));
    }

    private Condition valid(Value subject, String type) {
        Sort sort = subject.sort();
        Refusal.unless(subject instanceof Value.Read && sort.type().equals(type), "not a member of type " + type);
        if (sort.kind() == Sort.Kind.HANDLE) {
            return presentButUnseen(subject, "whether a handle is live does not show in memory");
        }
        boolean named = glossary.registry().enumeration(type).isPresent();
        Refusal.unless(named && (sort.bits() || sort.kind() == Sort.Kind.ENUM), "validity of what has no constants");
        // The table of valid values is generated with the struct that holds the member, and a chained one may not be.
        for (Place place = subject.location(); place != null; place = place.parent()) {
            Refusal.unless(!(place instanceof Place.Chained), "validity of a member of a chained struct");
        }
        return Condition.test(Question.VALID, subject);
    }

    private Condition pointsTo(Value subject, Claim.PointsTo claim) {
        Refusal.unless(
                subject.sort().kind() == Sort.Kind.POINTER
                        && subject.sort().type().equals(glossary.registry().primaryName(claim.type())),
                "not a pointer to " + claim.type());
        Condition present = Condition.test(Question.PRESENT, subject);
        if (claim.count() == null) {
            return claim.validTarget() ? presentButUnseen(subject, TARGET) : present;
        }
        Value count = terms.value(claim.count());
        Refusal.unless(Numbers.unsigned(count), "a length that is no unsigned integer");
        Condition empty = Condition.test(Question.EQUAL, count, Numbers.ZERO);
        Condition missing = Condition.any(
                Condition.all(present.negate(), empty.negate()),
                Condition.all(present.negate(), empty, new Condition.Unseen(EMPTY_ARRAY)));
        Condition unchecked = Condition.all(present, empty.negate(), new Condition.Unseen(TARGET));
        return (claim.validTarget() ? Condition.any(missing, unchecked) : missing).negate();
    }

    /** False for null, and never known to be true. */
    private static Condition presentButUnseen(Value subject, String reason) {
        return Condition.all(Condition.test(Question.PRESENT, subject), new Condition.Unseen(reason));
    }
}
