package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.meaning.Condition;
import dev.vkgen.generator.grammar.meaning.Condition.Question;
import dev.vkgen.generator.grammar.meaning.Sort;
import dev.vkgen.generator.grammar.meaning.Value;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;

/** Writes single tests, so that Java's signed operators give the answers that C's types call for. */
final class Questions {
    static final ClassName FORMAT_TRAITS = Types.predicate("FormatTraits");

    private final StubBody body;
    private final Values values;

    Questions(StubBody body, Values values) {
        this.body = body;
        this.values = values;
    }

    Expression of(Condition.Test test, Block block) {
        Expression subject = values.of(test.subject(), block);
        boolean expected = test.expected();
        return switch (test.question()) {
            case TRUE, PRESENT -> subject.is(expected);
            case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> compare(test, subject, values.of(test.object(), block));
            case MULTIPLE ->
                remainder(test, subject, values.of(test.object(), block)).is(!expected);
            case SHARES_BITS ->
                mask(subject, "", values.of(test.object(), block)).is(expected);
            case WITHIN_BITS ->
                mask(subject, "~", values.of(test.object(), block)).is(!expected);
            case SINGLE_BIT -> bitCount(subject, expected ? "==" : "!=");
            case SEVERAL_BITS -> bitCount(subject, expected ? ">" : "<=");
            case VALID -> valid(test.subject().sort(), subject).is(expected);
            case COLOR_FORMAT -> trait("isColor", subject).is(expected);
            case DEPTH_FORMAT -> trait("hasDepth", subject).is(expected);
            case STENCIL_FORMAT -> trait("hasStencil", subject).is(expected);
            case MULTI_PLANAR_FORMAT -> trait("isMultiPlanar", subject).is(expected);
            case COMPRESSED_FORMAT -> trait("isCompressed", subject).is(expected);
            case SRGB_FORMAT -> trait("isSrgb", subject).is(expected);
        };
    }

    private static Expression compare(Condition.Test test, Expression left, Expression right) {
        String operator = operator(test.question(), test.expected());
        if (test.subject().sort().kind() == Sort.Kind.BOOL) {
            return Expression.comparison(
                    "$L $L $L",
                    left.is(true).operand(),
                    operator,
                    right.is(true).operand());
        }
        if (left.form().real() || right.form().real()) {
            // No order holds for a NaN, so the denial of one is not the opposite order.
            boolean order = test.question() != Question.EQUAL;
            Expression holds = infix(
                    real(test.subject(), left, right),
                    order ? operator(test.question(), true) : operator,
                    real(test.object(), right, left));
            return order ? holds.is(test.expected()) : holds;
        }
        if (test.question() == Question.EQUAL) {
            boolean sameBits = left.form().narrow()
                    && right.form().narrow()
                    && test.subject().sort().min() < 0 == test.object().sort().min() < 0;
            return sameBits ? infix(left, operator, right) : infix(left.widened(), operator, right.widened());
        }
        if (test.subject().sort().min() >= 0 && isAgainstZero(test)) {
            return left.is(operator.charAt(0) == '>');
        }
        if (left.form() == Form.UNSIGNED_INT && right.form() == Form.UNSIGNED_INT) {
            return Expression.comparison("Integer.compareUnsigned($L,$W$L) $L 0", left.code(), right.code(), operator);
        }
        if (left.form() == Form.UNSIGNED_LONG || right.form() == Form.UNSIGNED_LONG) {
            return Expression.comparison(
                    "Long.compareUnsigned($L,$W$L) $L 0",
                    left.widened().code(),
                    right.widened().code(),
                    operator);
        }
        return infix(left.widened(), operator, right.widened());
    }

    /** Whether the test only tells zero from the positive numbers. */
    private static boolean isAgainstZero(Condition.Test test) {
        boolean strict = test.question() == Question.GREATER || test.question() == Question.AT_MOST;
        return test.object() instanceof Value.Literal literal && literal.value().doubleValue() == (strict ? 0 : 1);
    }

    /** An operand beside a real number. A decimal is rounded as the member was; an integer is not rounded at all. */
    private static Expression real(Value value, Expression own, Expression other) {
        if (other.form() != Form.FLOAT) {
            return own.widened();
        }
        if (value instanceof Value.Literal literal) {
            boolean fits = Math.abs(literal.value().doubleValue()) <= 1 << 24;
            if (fits) {
                return own.form().real() ? Expression.atom(Form.FLOAT, "$LF", own.code()) : own;
            }
        }
        return own.form().real() ? own : own.cast(Form.DOUBLE);
    }

    private static String operator(Question question, boolean expected) {
        return switch (question) {
            case LESS -> expected ? "<" : ">=";
            case AT_MOST -> expected ? "<=" : ">";
            case GREATER -> expected ? ">" : "<=";
            case AT_LEAST -> expected ? ">=" : "<";
            default -> expected ? "==" : "!=";
        };
    }

    private static Expression infix(Expression left, String operator, Expression right) {
        return Expression.comparison("$L $L $L", left.within(Precedence.SUM), operator, right.within(Precedence.SUM));
    }

    private static Expression remainder(Condition.Test test, Expression left, Expression right) {
        // The sign bit makes no difference to a power of two.
        boolean powerOfTwo = test.object() instanceof Value.Literal literal
                && right.form() == Form.INT
                && Integer.bitCount(literal.value().intValue()) == 1;
        if (!powerOfTwo && (left.form() == Form.UNSIGNED_LONG || right.form() == Form.UNSIGNED_LONG)) {
            return Expression.atom(
                    Form.LONG,
                    "Long.remainderUnsigned($L,$W$L)",
                    left.widened().code(),
                    right.widened().code());
        }
        CodeBlock code = CodeBlock.of(
                "$L % $L",
                (powerOfTwo ? left : left.widened()).operand(), right.widened().operand());
        return new Expression(code, Form.LONG, Precedence.PRODUCT);
    }

    private static Expression mask(Expression left, String sign, Expression right) {
        boolean narrow = left.form().narrow() && right.form().narrow();
        CodeBlock code = CodeBlock.of(
                "$L & $L$L",
                (narrow ? left : left.widened()).operand(),
                sign,
                (narrow ? right : right.widened()).operand());
        return new Expression(code, Form.LONG, Precedence.BITS);
    }

    private static Expression bitCount(Expression mask, String operator) {
        return Expression.comparison(
                "$L.bitCount($L) $L 1", mask.form().narrow() ? "Integer" : "Long", mask.code(), operator);
    }

    private Expression valid(Sort sort, Expression value) {
        return Expression.atom(
                Form.BOOLEAN,
                "$L.$L(check, $L)",
                body.constants().validValues(sort.type()),
                sort.kind() == Sort.Kind.MASK ? "isMask" : "isValue",
                value.widened().code());
    }

    private Expression trait(String method, Expression format) {
        return Expression.atom(
                Form.BOOLEAN,
                "$T.$L($L, $L)",
                FORMAT_TRAITS,
                method,
                body.constants().formats(),
                format.code());
    }
}
