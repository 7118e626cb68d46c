package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.phrase.Formula;
import dev.vkgen.generator.grammar.syntax.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that formulas have without a row. */
final class Functions {
    private static final Map<String, Question> TRAITS = Map.of(
            "singleBit", Question.SINGLE_BIT,
            "severalBits", Question.SEVERAL_BITS,
            "isColor", Question.COLOR_FORMAT,
            "hasDepth", Question.DEPTH_FORMAT,
            "hasStencil", Question.STENCIL_FORMAT,
            "isMultiPlanar", Question.MULTI_PLANAR_FORMAT,
            "isCompressed", Question.COMPRESSED_FORMAT,
            "isSrgb", Question.SRGB_FORMAT);

    private final Reading reading;
    private final Formulas formulas;

    Functions(Reading reading, Formulas formulas) {
        this.reading = reading;
        this.formulas = formulas;
    }

    static Place.Element element(Value value) {
        if (value.location() instanceof Place.Element element) {
            return element;
        }
        throw new Refusal(value.key() + " is no element of an array");
    }

    /** Calls a built-in function, or one that a row defines. */
    Value call(String name, List<Formula> arguments) {
        return switch (name) {
            case "text" -> new Value.Text(formulas.identifier(arguments.get(0)));
            case "sizeOf" ->
                new Value.Literal(BigDecimal.valueOf(reading.glossary
                        .struct(formulas.identifier(arguments.get(0)))
                        .size()));
            case "unseen" -> new Value.Unseen(formulas.identifier(arguments.get(0)));
            case "outer" ->
                reading.places.read(new Place.Enclosing(reading.glossary.owner(formulas.identifier(arguments.get(0)))));
            case "feature" -> deviceFact(formulas.identifier(arguments.get(0)), Term.Noun.FEATURE);
            case "limit" -> deviceFact(formulas.identifier(arguments.get(0)), Term.Noun.LIMIT);
            case "extension", "named" ->
                new Value.Switch("", formulas.identifier(arguments.get(0)), name.equals("named"));
            case "firstOf" -> firstOf(arguments);
            case "before", "range" -> throw new Refusal(name + "() stands only after \"in\"");
            default -> apply(name, formulas.values(arguments));
        };
    }

    private Value deviceFact(String name, Term.Noun noun) {
        int colons = name.indexOf("::");
        String struct = colons < 0 ? "" : name.substring(0, colons);
        String member = name.substring(colons < 0 ? 0 : colons + 2);
        Value fact = noun == Term.Noun.FEATURE
                ? reading.glossary.feature(struct, member)
                : reading.glossary.limit(struct, member);
        if (fact == null) {
            throw new Refusal(name + " does not resolve");
        }
        return fact;
    }

    /** The first formula that has a meaning for this owner in this release. */
    private Value firstOf(List<Formula> alternatives) {
        for (Formula alternative : alternatives.subList(0, alternatives.size() - 1)) {
            int mark = reading.scope.mark();
            try {
                return formulas.value(alternative);
            } catch (Refusal meaningless) {
                reading.scope.openedSince(mark);
            }
        }
        return formulas.value(alternatives.get(alternatives.size() - 1));
    }

    private Value apply(String name, List<Value> values) {
        if (values.isEmpty()) {
            return reading.formulas.apply(name, values);
        }
        Value first = values.get(0);
        Value last = values.get(values.size() - 1);
        Condition test = test(name, first, last);
        if (test != null) {
            return new Value.Truth(test);
        }
        Scope scope = reading.scope;
        return switch (name) {
            case "version" ->
                Comparisons.version((int) first.sort().min(), (int) last.sort().min());
            case "length" -> reading.places.length(first);
            case "index" -> element(first).index();
            case "current" -> reading.members.at(scope.current(first));
            case "mention" -> scope.mention(first);
            case "each", "some" -> {
                Term.Quantifier quantifier = name.equals("each") ? Term.Quantifier.EACH : Term.Quantifier.ANY;
                yield reading.members.at(scope.open(scope.loopOver(first), quantifier, null, Condition.of(true)));
            }
            case "shownAs" -> {
                if (!(last instanceof Value.Call call)
                        || call.sort().kind() == Sort.Kind.POINTER
                        || first.location() == null) {
                    throw new Refusal("shownAs() takes a member, and a function that gives no struct");
                }
                yield new Value.Call(call.name(), call.method(), call.operands(), call.sort(), first.location());
            }
            case "memberFor" -> reading.members.memberFor(first, last);
            case "either" -> new Value.Several(false, values);
            case "number" -> Numbers.number(first);
            case "highestBit" -> Numbers.highestBit(first);
            case "abs" -> Numbers.magnitude(first);
            case "formatFeatures" -> Comparisons.formatFeatures(first, last);
            case "ceilDiv" -> Numbers.arithmetic(Operator.CEIL_DIV, first, last);
            case "min", "max" -> {
                Value extreme = first;
                for (Value value : values.subList(1, values.size())) {
                    extreme = Numbers.arithmetic(name.equals("min") ? Operator.MIN : Operator.MAX, extreme, value);
                }
                yield extreme;
            }
            default -> reading.formulas.apply(name, values);
        };
    }

    private static @Nullable Condition test(String name, Value first, Value last) {
        Question trait = TRAITS.get(name);
        if (trait != null) {
            return Comparisons.trait(trait, first);
        }
        return switch (name) {
            case "present" -> Comparisons.present(first);
            case "valid" -> Comparisons.valid(first);
            case "known" -> known(first);
            case "has" -> Comparisons.has(first, last);
            case "hasAny" -> Comparisons.hasAny(first, last);
            case "hasAll" -> Comparisons.hasAll(first, last);
            case "only" -> Comparisons.only(first, last);
            case "oneOf" -> {
                List<Condition> parts = new ArrayList<>();
                for (Value one : last instanceof Value.Several several ? several.operands() : List.of(last)) {
                    parts.add(Comparisons.equal(first, one));
                }
                yield Condition.join(false, parts);
            }
            default -> null;
        };
    }

    private static Condition known(Value value) {
        Refusal.unless(!(value instanceof Value.Several), "known() takes one value");
        return value instanceof Value.Unseen ? Condition.of(false) : Condition.test(Question.KNOWN, value);
    }
}
