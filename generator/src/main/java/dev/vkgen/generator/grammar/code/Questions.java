package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.source.Types;

/** Writes single tests, so that Java's signed operators give the answers that C's types call for. */
final class Questions {
    static final ClassName FORMAT_TRAITS = Types.predicate("FormatTraits");

    private final StubWriter out;

    Questions(StubWriter out) {
        this.out = out;
    }

    Expression of(Condition.Test test, Block block) {
        Question question = test.question();
        if (question == Question.LIVE) {
            return isLive(test.subject(), block).is(test.expected());
        }
        if (test.values().size() == 2 && needsExactOrder(test)) {
            CodeBlock left = out.calculations.exact(test.subject(), block);
            CodeBlock right = out.calculations.exact(test.object(), block);
            Expression sign = Expression.atom(Form.LONG, "$T.compare($L,$W$L)", StubWriter.EXACT, left, right);
            Expression order = out.doubtful(block, "order" + Value.keys(test.values()), "order", sign);
            return Expression.comparison("$L $L 0", order.code(), operator(question, test.expected()))
                    .from(order);
        }
        Expression subject = question.ofFormat() ? format(test.subject(), block) : out.values.of(test.subject(), block);
        if (question == Question.KNOWN) {
            return Expression.atom(Form.BOOLEAN, "$T.is($L)", StubWriter.UNKNOWN, subject.orUnknown())
                    .is(!test.expected());
        }
        if (question == Question.VALID) {
            return valid(test.subject().sort(), subject, block).is(test.expected());
        }
        Expression object = test.values().size() == 1
                ? subject
                : question == Question.MULTIPLE
                        ? out.calculations.divisor(test.object(), block)
                        : out.values.of(test.object(), block);
        return answer(test, subject, object).from(subject, object);
    }

    private Expression answer(Condition.Test test, Expression subject, Expression object) {
        boolean expected = test.expected();
        return switch (test.question()) {
            case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> compare(test, subject, object);
            case MULTIPLE -> remainder(test, subject, object).is(!expected);
            case SHARES_BITS -> mask(subject, "", object).is(expected);
            case WITHIN_BITS -> mask(subject, "~", object).is(!expected);
            case SINGLE_BIT -> bitCount(subject, expected ? "==" : "!=");
            case SEVERAL_BITS -> bitCount(subject, expected ? ">" : "<=");
            case COLOR_FORMAT -> trait("isColor", subject).is(expected);
            case DEPTH_FORMAT -> trait("hasDepth", subject).is(expected);
            case STENCIL_FORMAT -> trait("hasStencil", subject).is(expected);
            case MULTI_PLANAR_FORMAT -> trait("isMultiPlanar", subject).is(expected);
            case COMPRESSED_FORMAT -> trait("isCompressed", subject).is(expected);
            case SRGB_FORMAT -> trait("isSrgb", subject).is(expected);
            default -> subject.is(expected);
        };
    }

    /** Whether two integers are compared that no one Java comparison orders. */
    private static boolean needsExactOrder(Condition.Test test) {
        Sort a = test.subject().sort();
        Sort b = test.object().sort();
        boolean order = test.question().compareTo(Question.EQUAL) >= 0
                && test.question().compareTo(Question.AT_LEAST) <= 0;
        boolean mixed = (a.min() < 0 && !b.fitsLong()) || (b.min() < 0 && !a.fitsLong());
        return order
                && a.kind() == Sort.Kind.INTEGER
                && b.kind() == Sort.Kind.INTEGER
                && (mixed || Calculations.mayBeHuge(test.subject()) || Calculations.mayBeHuge(test.object()));
    }

    private Expression isLive(Value handle, Block block) {
        Expression number = out.values.of(handle, block);
        Expression live = Expression.atom(
                Form.LONG, "$T.isLive(check, $L, $L)", Reads.TRACKED, out.reads.typeOf(handle), number.code());
        return out.truth(block, "live " + handle.key(), LocalNames.wish(handle) + "IsLive", live.from(number));
    }

    /** A format, which is in doubt unless the release describes it. */
    private Expression format(Value value, Block block) {
        Expression format = out.values.of(value, block).narrowed();
        Expression known = Expression.atom(
                Form.LONG,
                "$T.format($L, $L)",
                StubWriter.FACTS,
                out.body.constants().formats(),
                format.code());
        Expression local = out.doubtful(
                block, "format " + value.key(), LocalNames.joined("known", LocalNames.wish(value)), known.from(format));
        return format.withDoubts(local.doubts());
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
        boolean signed = test.subject().sort().min() < 0;
        if (!powerOfTwo && !signed && (left.form() == Form.UNSIGNED_LONG || right.form() == Form.UNSIGNED_LONG)) {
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

    private Expression valid(Sort sort, Expression value, Block block) {
        if (!out.body.target().selection().contains(sort.type())) {
            return out.values.unseen(sort.type() + " was not generated", block);
        }
        String method = sort.kind() == Sort.Kind.MASK ? "isMask" : "isValue";
        String constants = out.body.constants().validValues(sort.type());
        return Expression.atom(
                        Form.BOOLEAN,
                        "$L.$L(check, $L)",
                        constants,
                        method,
                        value.widened().code())
                .from(value);
    }

    private Expression trait(String method, Expression format) {
        return Expression.atom(
                Form.BOOLEAN,
                "$T.$L($L, $L)",
                FORMAT_TRAITS,
                method,
                out.body.constants().formats(),
                format.code());
    }
}
