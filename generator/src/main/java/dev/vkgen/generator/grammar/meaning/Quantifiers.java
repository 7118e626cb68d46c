package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Loop;
import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.phrase.Formula;
import dev.vkgen.generator.grammar.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The formulas that go through an array, a range of numbers or a list. */
final class Quantifiers {
    private final Reading reading;
    private final Formulas formulas;

    Quantifiers(Reading reading, Formulas formulas) {
        this.reading = reading;
        this.formulas = formulas;
    }

    Value of(Formula.Over over) {
        if (over.range() instanceof Formula.Call call && call.name().equals("range")) {
            Value count = formulas.value(call.arguments().get(0));
            Refusal.unless(count.sort().kind() == Sort.Kind.INTEGER, count.key() + " is no count");
            Loop loop = reading.scope.loop(count);
            return looped(over, loop, new Value.Index(loop));
        }
        if (over.range() instanceof Formula.Call call && call.name().equals("before")) {
            Place.Element later =
                    Functions.element(formulas.value(call.arguments().get(0)));
            Refusal.unless(later.loop() != null, "before() takes the element that a loop is at");
            Loop loop = reading.scope.loop(later.index());
            return looped(over, loop, reading.members.at(new Place.Element(later.length(), new Value.Index(loop))));
        }
        Value range = formulas.value(over.range());
        if (range instanceof Value.Unseen) {
            return range;
        }
        if (!Places.isArray(range)) {
            return listed(
                    over, range instanceof Value.Several several ? several : new Value.Several(true, List.of(range)));
        }
        Place.Element element = reading.scope.loopOver(range);
        return looped(over, Objects.requireNonNull(element.loop()), reading.members.at(element));
    }

    private Value looped(Formula.Over over, Loop loop, Value variable) {
        Formulas inner = formulas.with(over.variable(), variable);
        switch (over.name()) {
            case "any" -> {
                return new Value.Truth(new Condition.Exists(loop, inner.condition(over.body()), true));
            }
            case "all" -> {
                return new Value.Truth(
                        new Condition.Exists(loop, inner.condition(over.body()).negate(), false));
            }
            case "each", "some" -> {
                Term.Quantifier quantifier = over.name().equals("each") ? Term.Quantifier.EACH : Term.Quantifier.ANY;
                reading.scope.open(Functions.element(variable), quantifier, null, inner.condition(over.body()));
                return variable;
            }
            case "joined" -> throw new Refusal("joined() takes a list");
            default -> {
                Value each = summand(over, inner);
                Operator operator = operator(over);
                Sort sort = operator == Operator.ADD
                        ? Sort.wide(Numbers.unsigned(each))
                        : Numbers.arithmetic(operator, operator == Operator.MAX ? Numbers.ZERO : each, each)
                                .sort();
                return new Value.Total(operator, loop, each, sort);
            }
        }
    }

    private Value listed(Formula.Over over, Value.Several list) {
        String name = over.name();
        Refusal.unless(!name.equals("each") && !name.equals("some"), name + "() takes an array");
        if (name.equals("any") || name.equals("all") || name.equals("joined")) {
            List<Condition> parts = new ArrayList<>();
            for (Value item : list.operands()) {
                parts.add(formulas.with(over.variable(), item).condition(over.body()));
            }
            return new Value.Truth(Condition.join(name.equals("joined") ? list.all() : name.equals("all"), parts));
        }
        Value total = null;
        for (Value item : list.operands()) {
            Value each = summand(over, formulas.with(over.variable(), item));
            total = total == null ? each : Numbers.arithmetic(operator(over), total, each);
        }
        return total == null ? Numbers.ZERO : total;
    }

    private static Value summand(Formula.Over over, Formulas inner) {
        if (over.name().equals("count")) {
            return new Value.Choice(inner.condition(over.body()), Numbers.ONE, Numbers.ZERO, Sort.integer(0, 1), null);
        }
        Value each = inner.value(over.body());
        Value counted = over.name().equals("union") ? each : Numbers.counted(each);
        boolean fits = counted.sort().kind() == Sort.Kind.INTEGER
                || (over.name().equals("union") && each.sort().bits());
        Refusal.unless(fits, "no " + over.name() + " of " + each.key());
        return counted;
    }

    private static Operator operator(Formula.Over over) {
        return switch (over.name()) {
            case "greatest" -> Operator.MAX;
            case "union" -> Operator.BIT_OR;
            default -> Operator.ADD;
        };
    }
}
