package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.spec.model.Scalar;

/** A Java expression, with what it takes to combine it with others exactly. */
record Expression(CodeBlock code, Form form, Precedence precedence) {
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

        boolean narrow() {
            return this == INT || this == UNSIGNED_INT;
        }

        boolean real() {
            return this == FLOAT || this == DOUBLE;
        }
    }

    /** From the loosest to the tightest. */
    enum Precedence {
        OR,
        AND,
        BITS,
        COMPARISON,
        SUM,
        PRODUCT,
        ATOM
    }

    static Expression atom(Form form, String format, Object... arguments) {
        return new Expression(CodeBlock.of(format, arguments), form, Precedence.ATOM);
    }

    static Expression comparison(String format, Object... arguments) {
        return new Expression(CodeBlock.of(format, arguments), Form.BOOLEAN, Precedence.COMPARISON);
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
        return form == Form.UNSIGNED_INT ? atom(Form.LONG, "Integer.toUnsignedLong($L)", code) : this;
    }

    Expression cast(Form to) {
        return form == to ? this : atom(to, "($L) $L", to.keyword, widened().operand());
    }

    /** This truth value, or its opposite. */
    Expression is(boolean expected) {
        if (form != Form.BOOLEAN) {
            return comparison(expected ? "$L != 0" : "$L == 0", within(Precedence.SUM));
        }
        return expected ? this : atom(Form.BOOLEAN, "!$L", operand());
    }
}
