package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Value;
import java.util.Locale;

/** Writes arithmetic, totals and choices. */
final class Calculations {
    private final StubWriter out;

    Calculations(StubWriter out) {
        this.out = out;
    }

    /** Whether a value may be beyond 64 bits, which only the runtime's exact comparison takes into account. */
    static boolean mayBeHuge(Value value) {
        return (value instanceof Value.Arithmetic arithmetic && arithmetic.checked()) || value instanceof Value.Total;
    }

    Expression of(Value value, Block block) {
        if (value instanceof Value.Unary unary) {
            return unary(unary, out.values.of(unary.of(), block));
        }
        if (value instanceof Value.Total total) {
            return total(total, block);
        }
        if (value instanceof Value.Choice choice) {
            return choice(choice, block);
        }
        Value.Arithmetic arithmetic = (Value.Arithmetic) value;
        if (arithmetic.checked()) {
            return out.doubtful(
                    block, value.key(), LocalNames.wish(value), Expression.atom(Form.LONG, "$L", exact(value, block)));
        }
        Expression left = out.values.of(arithmetic.left(), block).widened();
        Expression right = out.values.of(arithmetic.right(), block).widened();
        Expression divisor = arithmetic.operator() == Operator.QUOTIENT ? divisor(arithmetic.right(), block) : right;
        return arithmetic(arithmetic, left, right).from(left, divisor);
    }

    /** A divisor, which is in doubt where it is zero. */
    Expression divisor(Value value, Block block) {
        Expression number = out.values.of(value, block);
        if ((value instanceof Value.Literal || value instanceof Value.Named)
                && value.sort().min() > 0) {
            return number;
        }
        Expression guard = Expression.atom(
                Form.LONG, "$T.divisor($L)", StubWriter.EXACT, number.is(true).code());
        Expression local = out.doubtful(block, "divisor " + value.key(), "divisible", guard.from(number));
        return number.withDoubts(local.doubts());
    }

    /** An integer as the runtime's exact arithmetic takes it. The code is safe to evaluate. */
    CodeBlock exact(Value value, Block block) {
        if (value instanceof Value.Arithmetic arithmetic && arithmetic.checked() && block.local(value.key()) == null) {
            CodeBlock left = exact(arithmetic.left(), block);
            CodeBlock right = exact(arithmetic.right(), block);
            return CodeBlock.of("$T.$L($L,$W$L)", StubWriter.EXACT, method(arithmetic.operator()), left, right);
        }
        Expression number = out.values.of(value, block);
        return number.form() == Form.UNSIGNED_LONG
                ? Expression.atom(Form.LONG, "$T.unsigned($L)", StubWriter.EXACT, number.code())
                        .from(number)
                        .orUnknown()
                : number.orUnknown();
    }

    private static String method(Operator operator) {
        String[] words = operator.name().toLowerCase(Locale.ROOT).split("_", -1);
        return words.length == 1 ? words[0] : LocalNames.joined(words[0], words[1]);
    }

    private static Expression unary(Value.Unary unary, Expression of) {
        return switch (unary.kind()) {
            case NUMBER -> of;
            case MAGNITUDE ->
                Expression.atom(of.form(), "Math.abs($L)", of.code()).from(of);
            case HIGHEST_BIT -> {
                String format = of.form().narrow() ? "31 - Integer" : "63 - Long";
                yield new Expression(
                                CodeBlock.of("$L.numberOfLeadingZeros($L)", format, of.code()),
                                Form.INT,
                                Precedence.SUM)
                        .from(of);
            }
        };
    }

    private static Expression arithmetic(Value.Arithmetic arithmetic, Expression first, Expression right) {
        Form form = arithmetic.sort().real() ? Form.DOUBLE : Form.wide(arithmetic.sort());
        Expression left = form == Form.DOUBLE
                ? (right.form() == form ? first : first.cast(form))
                : first.form().narrow() && right.form().narrow() ? first.cast(Form.LONG) : first;
        Operator operator = arithmetic.operator();
        if (operator == Operator.MIN || operator == Operator.MAX) {
            return Expression.atom(form, "Math.$L($L,$W$L)", method(operator), left.code(), right.code());
        }
        String sign = switch (operator) {
            case ADD -> "+ ";
            case SUBTRACT -> "- ";
            case MULTIPLY -> "* ";
            case BIT_AND -> "& ";
            case BIT_OR -> "| ";
            case BIT_CLEAR -> "& ~";
            default -> "/ ";
        };
        boolean sum = operator == Operator.ADD || operator == Operator.SUBTRACT;
        Precedence own = operator.isBitwise() ? Precedence.BITS : sum ? Precedence.SUM : Precedence.PRODUCT;
        CodeBlock code = CodeBlock.of(
                "$L$W$L$L",
                left.within(operator.isBitwise() ? Precedence.ATOM : own),
                sign,
                right.within(sum ? Precedence.PRODUCT : Precedence.ATOM));
        return new Expression(code, form, own);
    }

    private Expression total(Value.Total total, Block block) {
        Expression count = out.conditions.count(total.loop(), block);
        Block inner = out.conditions.bodyOf(total.loop(), count, block);
        boolean bits = total.operator().isBitwise();
        CodeBlock each = bits ? out.values.of(total.each(), inner).orUnknown() : exact(total.each(), inner);
        String name = out.names.of(total.key(), LocalNames.wish(total));
        inner.add("$L = $T.$L($L,$W$L);\n", name, StubWriter.EXACT, method(total.operator()), name, each);
        block.add(
                "long $L =$W$L;\n",
                name,
                Expression.atom(Form.LONG, "0").from(count).orUnknown());
        Conditions.loop(inner, CodeBlock.of(""), block);
        return block.keep(total.key(), Expression.doubtful(name, bits ? Form.UNSIGNED_LONG : Form.LONG));
    }

    private Expression choice(Value.Choice choice, Block block) {
        if (choice.condition() instanceof Condition.Test test
                && test.question() == Question.PRESENT
                && test.subject() instanceof Value.Read read
                && block.has(read.location())) {
            Expression tested = out.conditions.of(test, block.rest());
            if (tested.isCertain()
                    && !((test.expected() ? choice.then() : choice.otherwise()) instanceof Value.Unseen)) {
                return out.values.address(test.expected() ? choice.then() : choice.otherwise(), block);
            }
        }
        Expression test = out.conditions.of(choice.condition(), block);
        Block first = block.rest();
        first.learn(choice.condition());
        Block second = block.rest();
        second.learn(choice.condition().negate());
        first.settle(test.doubts());
        second.settle(test.doubts());
        Form form = choice.sort().real()
                ? (choice.sort().type().equals("float") ? Form.FLOAT : Form.DOUBLE)
                : Form.wide(choice.sort());
        Expression then = arm(choice.then(), form, first);
        Expression otherwise = arm(choice.otherwise(), form, second);
        String name = out.names.of(choice.key(), LocalNames.wish(choice));
        if (first.isEmpty() && second.isEmpty()) {
            boolean seen = !(choice.then() instanceof Value.Unseen || choice.otherwise() instanceof Value.Unseen);
            boolean certain = seen && test.isCertain() && then.isCertain() && otherwise.isCertain();
            CodeBlock either = CodeBlock.of(
                    "$L$W? $L$W: $L",
                    test.within(Precedence.OR),
                    certain ? then.within(Precedence.OR) : bracketed(then),
                    certain ? otherwise.within(Precedence.OR) : bracketed(otherwise));
            if (certain) {
                block.add("$L $L =$W$L;\n", form.keyword, name, either);
                return block.keep(choice.key(), Expression.atom(form, "$L", name));
            }
            block.add(
                    "long $L =$W$L;\n",
                    name,
                    new Expression(either, Form.LONG, Precedence.CHOICE)
                            .from(test)
                            .orUnknown());
        } else {
            block.add("long $L;\n", name);
            for (String doubt : test.doubts()) {
                block.add("if ($T.is($L)) {\n$>$L = $L;\n$<} else ", StubWriter.UNKNOWN, doubt, name, doubt);
            }
            first.add("$L =$W$L;\n", name, then.orUnknown());
            second.add("$L =$W$L;\n", name, otherwise.orUnknown());
            block.add("if ($L) {\n$>$L$<} else {\n$>$L$<}\n", test.code(), first.code(), second.code());
        }
        return block.keep(choice.key(), Expression.doubtful(name, form));
    }

    private static CodeBlock bracketed(Expression arm) {
        return arm.isCertain() ? arm.orUnknown() : CodeBlock.of("($L)", arm.orUnknown());
    }

    private Expression arm(Value value, Form form, Block block) {
        if (value instanceof Value.Unseen unseen) {
            return new Expression(
                    CodeBlock.of("$T.because($S)", StubWriter.UNKNOWN, unseen.reason()), Form.LONG, Precedence.ATOM);
        }
        Expression number = out.values.address(value, block);
        if (number.form() == Form.BOOLEAN) {
            return Expression.atom(Form.LONG, "$T.of($L)", StubWriter.TRUTH, number.code())
                    .from(number);
        }
        return form.real() ? number.cast(form) : number.widened();
    }
}
