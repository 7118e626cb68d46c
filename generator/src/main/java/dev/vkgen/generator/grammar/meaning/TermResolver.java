package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.syntax.Junction;
import dev.vkgen.generator.grammar.syntax.Term;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Resolves the noun phrases of one sentence to values. */
final class TermResolver {
    private final Reading reading;

    /** A phrase that several others share opens its quantifier once. */
    private final IdentityHashMap<Term, Value> resolved = new IdentityHashMap<>();

    TermResolver(Reading reading) {
        this.reading = reading;
    }

    /** A list of terms is {@link Value.Several}. */
    Value value(Term term) {
        Value value = resolved.get(term);
        if (value == null) {
            value = reading.scope.mention(resolve(term));
            if (!(term instanceof Term.Pronoun)) {
                resolved.put(term, value);
            }
        }
        return value;
    }

    /** What a mask is said to include. A pattern of names stands for bits of the mask's own type. */
    Value bits(Term term, Value mask) {
        if (term instanceof Term.Group group) {
            List<Value> items = new ArrayList<>();
            for (Term item : group.items()) {
                items.add(bits(item, mask));
            }
            return new Value.Several(group.junction() == Junction.AND, items);
        }
        return term instanceof Term.Wildcard wildcard
                ? reading.glossary.matching(wildcard, mask.sort().type())
                : value(term);
    }

    private Value resolve(Term term) {
        if (term instanceof Term.Numeral numeral) {
            return new Value.Literal(numeral.value());
        }
        if (term instanceof Term.Name name) {
            return reading.names.resolve(name);
        }
        if (term instanceof Term.Phrased phrased) {
            return reading.formulas.phrase(phrased.filled(), phrased.before() == null ? null : value(phrased.before()));
        }
        if (term instanceof Term.Group group) {
            List<Value> items = new ArrayList<>();
            for (Term item : group.items()) {
                items.add(value(item));
            }
            return new Value.Several(group.junction() == Junction.AND, items);
        }
        if (term instanceof Term.Arithmetic arithmetic) {
            return arithmetic(arithmetic);
        }
        if (term instanceof Term.HighestBit highest) {
            return Numbers.highestBit(value(highest.of()));
        }
        if (term instanceof Term.Magnitude magnitude) {
            return Numbers.magnitude(value(magnitude.of()));
        }
        if (term instanceof Term.FormatFeatures features) {
            return Comparisons.formatFeatures(value(features.format()));
        }
        if (term instanceof Term.CoreVersion version) {
            return Comparisons.version(version.major(), version.minor());
        }
        if (term instanceof Term.MemberOf member) {
            return member(member);
        }
        if (term instanceof Term.Element element) {
            return reading.members.at(element(element));
        }
        if (term instanceof Term.Structure structure) {
            return reading.places.read(structure(structure));
        }
        if (term instanceof Term.Wildcard wildcard) {
            return reading.glossary.matching(wildcard, "");
        }
        if (term == Term.Pronoun.THIS_STRUCTURE || term == Term.Pronoun.THAT_STRUCTURE) {
            Scope scope = reading.scope;
            return reading.places.read(term == Term.Pronoun.THIS_STRUCTURE ? scope.self() : scope.thatStructure());
        }
        Refusal.unless(term == Term.Pronoun.IT, "words that stand for no value");
        return reading.scope.it();
    }

    /** The struct that a term is, points to, or was created from. */
    Place struct(Term term) {
        return reading.members.struct(value(term));
    }

    private Value arithmetic(Term.Arithmetic arithmetic) {
        Value left = plain(value(arithmetic.left()), false);
        Value right = plain(value(arithmetic.right()), false);
        Operator operator = switch (arithmetic.operator()) {
            case '+' -> Operator.ADD;
            case '-' -> Operator.SUBTRACT;
            case '*' -> Operator.MULTIPLY;
            default -> Operator.QUOTIENT;
        };
        return Numbers.arithmetic(operator, left, right);
    }

    private Value member(Term.MemberOf member) {
        if (member.owner() instanceof Term.Structure owner
                && owner.type().startsWith("VkPhysicalDevice")
                && owner.chain() == null
                && owner.restriction() == null) {
            return reading.names.resolve(new Term.Name(owner.type(), member.path(), Term.Noun.UNSAID));
        }
        // "The VkFoo::x member of y" says its type twice.
        int colons = member.path().indexOf("::");
        String path = member.path().substring(colons < 0 ? 0 : colons + 2);
        Value owner = member.owner() == Term.Pronoun.THAT_STRUCTURE
                ? reading.scope.ownerOfIts(path, reading.members)
                : value(member.owner());
        if (colons >= 0) {
            owner = reading.members.member(owner, member.path().substring(0, colons), true);
        }
        return reading.members.follow(owner, path);
    }

    private Place element(Term.Element term) {
        Value array = value(term.array());
        Scope scope = reading.scope;
        Place.Element earlier = scope.bound(array);
        if (term.quantifier() == Term.Quantifier.CORRESPONDING && term.restriction() == null) {
            return scope.corresponding(array);
        }
        if (term.quantifier() == Term.Quantifier.THAT || term.quantifier() == Term.Quantifier.CORRESPONDING) {
            if (earlier == null || term.restriction() != null) {
                throw new Refusal("\"that element\" refers to nothing");
            }
            return earlier;
        }
        Refusal.unless(
                earlier == null || term.quantifier() == Term.Quantifier.EACH || term.quantifier() == Term.Quantifier.NO,
                "an element that may or may not be the one spoken of");
        return scope.open(scope.loopOver(array), term.quantifier(), term.restriction(), Condition.of(true));
    }

    private Place structure(Term.Structure term) {
        Term.Chain chain = term.chain();
        if (chain == null) {
            Refusal.unless(term.restriction() == null, "a struct that is not said to be in a chain");
            return reading.names.ofType(term.type());
        }
        Place.Chained chained = reading.places.chained(struct(chain.holder()), term.type());
        reading.scope.open(chained, term.restriction());
        return chained;
    }

    /**
     * A member as a plain number. It is unknown where it holds a value such as {@code VK_WHOLE_SIZE} of which the
     * sentence says nothing: that has forgotten the exemption, and would reject valid input.
     *
     * @param amounts whether only the values count that stand for an amount, and not those that stand for "none"
     */
    Value plain(Value value, boolean amounts) {
        Place place = value.location();
        Value plain = value;
        if ((place instanceof Place.Element element ? element.parent() : place) instanceof Place.Field field
                && Numbers.unsigned(value)) {
            for (String sentinel : reading.glossary.sentinels(field)) {
                boolean counts = !amounts || sentinel.contains("REMAINING") || sentinel.contains("WHOLE");
                if (counts && !reading.html.contains(sentinel)) {
                    Condition special = Comparisons.equal(value, reading.names.resolve(sentinel));
                    Value silent = new Value.Unseen("the sentence is silent on " + sentinel);
                    plain = new Value.Choice(special, silent, plain, value.sort(), place);
                }
            }
        }
        return plain;
    }

    /** Refuses a sentence that is silent on a name for no bit at all, such as {@code VK_RESOLVE_MODE_NONE}. */
    void refuseNoBit(Value bit) {
        Enumeration type =
                reading.glossary.registry().enumeration(bit.sort().type()).orElseThrow();
        for (EnumConstant constant : type.constants()) {
            Refusal.unless(constant.value() != 0 || reading.html.contains(constant.name()), "silent on no bit at all");
        }
    }
}
