package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.grammar.phrase.Formula;
import dev.vkgen.generator.grammar.syntax.Claim;
import dev.vkgen.generator.grammar.syntax.Clause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Evaluates formulas under one set of names: the holes of a phrase, or the parameters of a definition. */
final class Formulas {
    /** Stands for an optional hole that the sentence leaves out. */
    static final Object UNFILLED = new Object();

    private static final Map<String, Operator> OPERATORS = Map.of(
            "+", Operator.ADD,
            "-", Operator.SUBTRACT,
            "*", Operator.MULTIPLY,
            "/", Operator.DIVIDE,
            "%", Operator.REMAINDER,
            "<<", Operator.SHIFT_LEFT,
            ">>", Operator.SHIFT_RIGHT,
            "|", Operator.BIT_OR,
            "&", Operator.BIT_AND);

    private static final Map<String, Question> ORDERS =
            Map.of("<", Question.LESS, "<=", Question.AT_MOST, ">", Question.GREATER, ">=", Question.AT_LEAST);

    private final Reading reading;
    private final Map<String, Object> names;

    Formulas(Reading reading, Map<String, Object> names) {
        this.reading = reading;
        this.names = names;
    }

    /** The same names, and one more. */
    Formulas with(String name, Value value) {
        Map<String, Object> more = new HashMap<>(names);
        more.put(name, value);
        return new Formulas(reading, more);
    }

    Condition condition(Formula formula) {
        return Comparisons.isTrue(value(formula));
    }

    Value value(Formula formula) {
        if (formula instanceof Formula.Numeral numeral) {
            return new Value.Literal(numeral.value());
        }
        if (formula instanceof Formula.Name name) {
            return name(name.text());
        }
        if (formula instanceof Formula.Access access) {
            return access(access);
        }
        if (formula instanceof Formula.Over over) {
            return new Quantifiers(reading, this).of(over);
        }
        if (formula instanceof Formula.Call call) {
            return Character.isLetter(call.name().charAt(0)) ? call(call) : operator(call.name(), call.arguments());
        }
        return new Value.Text(identifier(formula));
    }

    /** The identifier that a formula is, or that fills the hole that it names. */
    String identifier(Formula formula) {
        if (formula instanceof Formula.Access access) {
            String owner = identifier(access.owner());
            return owner + (owner.startsWith("Vk") && !owner.contains("::") ? "::" : ".") + access.name();
        }
        if (formula instanceof Formula.Name name) {
            return names.get(name.text()) instanceof String filling ? filling : name.text();
        }
        Refusal.unless(formula instanceof Formula.Text, "a name must stand here");
        return ((Formula.Text) formula).text();
    }

    private Value name(String name) {
        Object bound = names.get(name);
        if (bound instanceof Value value) {
            return value;
        }
        if (bound instanceof Clause clause) {
            return new Value.Truth(reading.clauses.condition(clause));
        }
        if (bound instanceof String identifier) {
            return reading.names.resolve(identifier);
        }
        Refusal.unless(bound == null, "the hole " + name + (bound == UNFILLED ? " is not filled" : " needs a subject"));
        return switch (name) {
            case "this" -> reading.places.read(reading.scope.self());
            case "true", "false" -> new Value.Truth(Condition.of(name.equals("true")));
            default -> reading.names.resolve(name);
        };
    }

    private Value access(Formula.Access access) {
        Value owner = value(access.owner());
        if (!access.hole()) {
            return reading.members.member(owner, access.name(), access.arrow());
        }
        if (!(names.get(access.name()) instanceof String text)) {
            throw new Refusal(access.name() + " is no hole that a name fills");
        }
        if (access.arrow() && owner.sort().kind() == Sort.Kind.HANDLE && !text.startsWith("Vk")) {
            owner = reading.places.read(reading.members.struct(owner));
        }
        return reading.members.follow(owner, text.replace("::", "."));
    }

    private Value call(Formula.Call call) {
        Object bound = names.get(call.name());
        if (call.arguments().size() == 1 && (bound instanceof Claim || bound == UNFILLED)) {
            Value subject = value(call.arguments().get(0));
            return new Value.Truth(
                    bound instanceof Claim claim ? reading.claims.of(subject, claim) : Condition.of(true));
        }
        return new Functions(reading, this).call(call.name(), call.arguments());
    }

    private Value operator(String sign, List<Formula> operands) {
        switch (sign) {
            case "!" -> {
                return new Value.Truth(condition(operands.get(0)).negate());
            }
            case "&&", "||" -> {
                boolean all = sign.equals("&&");
                Condition first = condition(operands.get(0));
                return new Value.Truth(
                        first.isAlways(!all) ? first : Condition.join(all, List.of(first, condition(operands.get(1)))));
            }
            case "?:" -> {
                return choice(condition(operands.get(0)), operands.get(1), operands.get(2));
            }
            case "[,]" -> {
                return new Value.Several(true, values(operands));
            }
            case "~" -> throw new Refusal("\"~\" stands only after \"&\"");
            default -> {}
        }
        Value left = value(operands.get(0));
        if (sign.equals("&")
                && operands.get(1) instanceof Formula.Call not
                && not.name().equals("~")) {
            return Numbers.arithmetic(
                    Operator.BIT_CLEAR,
                    left,
                    Comparisons.union(left, value(not.arguments().get(0))));
        }
        Value right = value(operands.get(1));
        if (sign.equals("[]")) {
            boolean unseen = left instanceof Value.Unseen || right instanceof Value.Unseen;
            return unseen
                    ? Numbers.arithmetic(Operator.ADD, left, right)
                    : reading.members.at(reading.places.element(left, right));
        }
        Operator operator = OPERATORS.get(sign);
        if (operator != null) {
            return Numbers.arithmetic(operator, left, right);
        }
        Question order = ORDERS.get(sign);
        Condition test = order != null ? Comparisons.order(order, left, right) : Comparisons.equal(left, right);
        return new Value.Truth(sign.equals("!=") ? test.negate() : test);
    }

    List<Value> values(List<Formula> formulas) {
        List<Value> values = new ArrayList<>();
        for (Formula formula : formulas) {
            values.add(value(formula));
        }
        return values;
    }

    private Value choice(Condition condition, Formula first, Formula second) {
        if (condition.isAlways(true) || condition.isAlways(false)) {
            return value(condition.isAlways(true) ? first : second);
        }
        if (condition instanceof Condition.Unseen unseen) {
            return new Value.Unseen(unseen.reason());
        }
        Value then = value(first);
        Value otherwise = value(second);
        Sort sort = Numbers.either(then, otherwise);
        if (sort.kind() == Sort.Kind.BOOL) {
            return new Value.Truth(Condition.any(
                    Condition.all(condition, Comparisons.isTrue(then)),
                    Condition.all(condition.negate(), Comparisons.isTrue(otherwise))));
        }
        Refusal.unless(!Places.isArray(then) && !Places.isArray(otherwise), "a choice between arrays");
        Sort passed = sort.kind() == Sort.Kind.AGGREGATE ? Sort.of(Sort.Kind.POINTER, sort.type()) : sort;
        return sort.kind() == Sort.Kind.NONE ? then : new Value.Choice(condition, then, otherwise, passed, null);
    }
}
