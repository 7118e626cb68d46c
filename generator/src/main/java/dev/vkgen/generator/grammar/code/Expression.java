package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.spec.model.Scalar;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression, with what it takes to combine it with others exactly.
 *
 * @param doubts the locals that may be unknown; it may be evaluated only when none of them is
 * @param local the {@code long} that holds just this value or an unknown, if there is one
 */
record Expression(
        CodeBlock code,
        Form form,
        Precedence precedence,
        List<String> doubts,
        @Nullable String local) {
    /** How a value is held. An unsigned one may have the sign bit set; a signed one is its own value. */
    enum Form {
        BOOLEAN("boolean"),
        INT("int"),
        UNSIGNED_INT("int"),
        LONG("long"),
        UNSIGNED_LONG("long"),
        FLOAT("float"),
        DOUBLE("double");

        final String keyword;

        Form(String keyword) {
            this.keyword = keyword;
        }

        static Form of(Scalar scalar) {
            return switch (scalar) {
                case INT8, UINT8, INT16, UINT16, INT32 -> INT;
                case UINT32 -> UNSIGNED_INT;
                case INT64 -> LONG;
                case UINT64, POINTER -> UNSIGNED_LONG;
                case FLOAT -> FLOAT;
                case DOUBLE -> DOUBLE;
            };
        }

        /** That of a {@code long} which holds a value of a sort. */
        static Form wide(Sort sort) {
            return sort.fitsLong() || sort.kind() == Sort.Kind.ENUM ? LONG : UNSIGNED_LONG;
        }

        boolean narrow() {
            return this == INT || this == UNSIGNED_INT;
        }

        boolean real() {
            return this == FLOAT || this == DOUBLE;
        }
    }

    /** From the loosest to the tightest. */
    enum Precedence {
        CHOICE,
        OR,
        AND,
        BITS,
        COMPARISON,
        SUM,
        PRODUCT,
        ATOM
    }

    Expression(CodeBlock code, Form form, Precedence precedence) {
        this(code, form, precedence, List.of(), null);
    }

    static Expression atom(Form form, String format, Object... arguments) {
        return new Expression(CodeBlock.of(format, arguments), form, Precedence.ATOM);
    }

    static Expression comparison(String format, Object... arguments) {
        return new Expression(CodeBlock.of(format, arguments), Form.BOOLEAN, Precedence.COMPARISON);
    }

    /** A {@code long} local that may be unknown. A real number is held as the bits of a double. */
    static Expression doubtful(String local, Form form) {
        Expression value = switch (form) {
            case BOOLEAN -> comparison("$L == $T.TRUE", local, StubWriter.TRUTH);
            case FLOAT, DOUBLE ->
                atom(Form.DOUBLE, "Double.longBitsToDouble($L)", local).cast(form);
            default -> atom(form == Form.UNSIGNED_LONG ? form : Form.LONG, "$L", local);
        };
        return new Expression(value.code, value.form, value.precedence, List.of(local), local);
    }

    Expression withDoubts(List<String> locals) {
        return new Expression(code, form, precedence, locals, local);
    }

    /** The same, but also in doubt wherever one of these is. */
    Expression from(Expression... operands) {
        Set<String> all = new LinkedHashSet<>();
        for (Expression operand : operands) {
            all.addAll(operand.doubts);
        }
        all.addAll(doubts);
        return withDoubts(List.copyOf(all));
    }

    boolean isCertain() {
        return doubts.isEmpty();
    }

    /** Whether it is just a local that may be unknown. */
    private boolean isLocal() {
        return local != null && doubts.equals(List.of(local));
    }

    /** A {@code long} that is safe to evaluate: the value, or the first unknown that it rests on. */
    CodeBlock orUnknown() {
        if (isLocal()) {
            return CodeBlock.of("$L", doubts.get(0));
        }
        CodeBlock.Builder guarded = CodeBlock.builder();
        for (String doubt : doubts) {
            guarded.add("$T.is($L) ? $L :$W", StubWriter.UNKNOWN, doubt, doubt);
        }
        if (form == Form.BOOLEAN) {
            return guarded.add("$T.of($L)", StubWriter.TRUTH, code).build();
        }
        return guarded.add(form.real() ? "Double.doubleToRawLongBits($L)" : "$L", widened().code)
                .build();
    }

    /** Of a truth value, a test that is safe to evaluate, and passes unless it is known to be false. */
    Expression unlessFalse() {
        if (isLocal()) {
            return comparison("$L != $T.FALSE", doubts.get(0), StubWriter.TRUTH);
        }
        CodeBlock.Builder test = CodeBlock.builder();
        for (String doubt : doubts) {
            test.add("$T.is($L)$W|| ", StubWriter.UNKNOWN, doubt);
        }
        CodeBlock own = precedence == Precedence.OR ? code : within(Precedence.BITS);
        return isCertain() ? this : new Expression(test.add(own).build(), Form.BOOLEAN, Precedence.OR);
    }

    /** The code, in brackets unless it binds at least so tightly. */
    CodeBlock within(Precedence least) {
        return precedence.compareTo(least) >= 0 ? code : CodeBlock.of("($L)", code);
    }

    CodeBlock operand() {
        return within(Precedence.ATOM);
    }

    /** The same number in a form that Java widens without changing it. */
    Expression widened() {
        return form == Form.UNSIGNED_INT
                ? atom(Form.LONG, "Integer.toUnsignedLong($L)", code).from(this)
                : this;
    }

    Expression cast(Form to) {
        return form == to
                ? this
                : atom(to, "($L) $L", to.keyword, widened().operand()).from(this);
    }

    /** An enum value as the {@code int} that it is. */
    Expression narrowed() {
        return form.narrow() ? this : cast(Form.INT);
    }

    /** This truth value, or its opposite. */
    Expression is(boolean expected) {
        if (form != Form.BOOLEAN) {
            return comparison(expected ? "$L != 0" : "$L == 0", within(Precedence.SUM))
                    .from(this);
        }
        if (!expected && isLocal()) {
            return comparison("$L == $T.FALSE", doubts.get(0), StubWriter.TRUTH).from(this);
        }
        return expected ? this : atom(Form.BOOLEAN, "!$L", operand()).from(this);
    }
}
