package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.meaning.Need;
import dev.vkgen.generator.grammar.meaning.Place;
import dev.vkgen.generator.grammar.meaning.Value;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Scalar;
import java.math.BigDecimal;
import java.util.Objects;

/** Writes the values that a rule compares. */
final class Values {
    private static final ClassName FORMAT_SUPPORT = Types.predicate("FormatSupport");

    private final StubBody body;
    private final LocalNames names;
    private final Reads reads;

    Values(StubBody body, LocalNames names, Reads reads) {
        this.body = body;
        this.names = names;
        this.reads = reads;
    }

    Expression of(Value value, Block block) {
        if (value instanceof Value.Read read) {
            return reads.of(read.place(), block);
        }
        if (value instanceof Value.Constants constants) {
            return constants(constants);
        }
        if (value instanceof Value.Literal literal) {
            return literal(literal.value());
        }
        if (value instanceof Value.Named named) {
            return named(named.constant());
        }
        if (value instanceof Value.Effective effective) {
            return reads.effective(effective, block);
        }
        if (value instanceof Value.Limit limit) {
            return limit(limit);
        }
        if (value instanceof Value.Switch on) {
            return isOn(on);
        }
        if (value instanceof Value.Arithmetic arithmetic) {
            return arithmetic(arithmetic, block);
        }
        if (value instanceof Value.HighestBit highest) {
            Expression of = of(highest.of(), block);
            String format = of.form().narrow() ? "31 - Integer" : "63 - Long";
            return new Expression(
                    CodeBlock.of("$L.numberOfLeadingZeros($L)", format, of.code()), Form.INT, Precedence.SUM);
        }
        if (value instanceof Value.Magnitude magnitude) {
            Expression of = of(magnitude.of(), block);
            return Expression.atom(of.form(), "Math.abs($L)", of.code());
        }
        if (value instanceof Value.FormatFeatures features) {
            return formatFeatures(features, block);
        }
        return earlierBits(((Value.EarlierBits) value).element(), block);
    }

    Expression limit(Value.Limit limit) {
        String name = body.constants().limit(limit.field().name());
        Scalar scalar = limit.field().scalar();
        if (!scalar.floating()) {
            return Expression.atom(scalar == Scalar.UINT64 ? Form.UNSIGNED_LONG : Form.LONG, "$L.value(check)", name);
        }
        // The device holds a float, so a member that was given the same decimal must equal it.
        return Expression.atom(Form.DOUBLE, "$L.real(check)", name).cast(Form.of(scalar));
    }

    private Expression formatFeatures(Value.FormatFeatures wanted, Block block) {
        String key = Need.keyOf(wanted);
        Expression local = block.local(key);
        if (local != null) {
            return local;
        }
        Expression features = Expression.atom(
                Form.LONG,
                "$T.features(check, $L.indexOf($L),$W$L)",
                FORMAT_SUPPORT,
                body.constants().formats(),
                of(wanted.format(), block).code(),
                wanted.anyOf() == null
                        ? "0"
                        : constants(wanted.anyOf()).widened().code());
        return block.declare(key, names.of(key, "formatFeatures"), features);
    }

    private Expression isOn(Value.Switch on) {
        String method = on instanceof Value.ExtensionOn extension && !extension.promotionCounts() ? "isNamed" : "isOn";
        return Expression.atom(Form.BOOLEAN, "$L.$L(check)", body.constants().capability(on.name()), method);
    }

    private Expression constants(Value.Constants constants) {
        CodeBlock.Builder union = CodeBlock.builder();
        boolean wide = false;
        boolean signBit = false;
        for (EnumConstant constant : constants.constants()) {
            Enumeration type =
                    body.target().registry().enumeration(constant.type()).orElseThrow();
            wide |= type.bitWidth() == Long.SIZE;
            signBit |= type.bitWidth() == Integer.SIZE && type.bits() && (int) constant.value() < 0;
            union.add(union.isEmpty() ? "$L" : "$W| $L", body.constants().of(constant));
        }
        if (wide && signBit) {
            return Expression.atom(Form.UNSIGNED_LONG, "$L", Literals.number(constants.value(), true, true));
        }
        Form form = wide ? Form.UNSIGNED_LONG : signBit ? Form.UNSIGNED_INT : Form.INT;
        return new Expression(
                union.build(), form, constants.constants().size() > 1 ? Precedence.BITS : Precedence.ATOM);
    }

    private Expression named(Constant constant) {
        Form form = Form.of(constant.type());
        boolean small = form == Form.UNSIGNED_INT && constant.value().intValue() >= 0;
        return Expression.atom(small ? Form.INT : form, "$L", body.constants().of(constant));
    }

    private static Expression literal(BigDecimal value) {
        if (value.scale() > 0) {
            return Expression.atom(Form.DOUBLE, "$L", value.toPlainString());
        }
        int bits = value.toBigInteger().bitLength();
        if (bits < Integer.SIZE) {
            return Expression.atom(Form.INT, "$L", value.intValue());
        }
        boolean signed = bits < Long.SIZE;
        return Expression.atom(
                signed ? Form.LONG : Form.UNSIGNED_LONG, "$L", Literals.number(value.longValue(), true, !signed));
    }

    private Expression arithmetic(Value.Arithmetic arithmetic, Block block) {
        Expression left = of(arithmetic.left(), block).widened();
        Expression right = of(arithmetic.right(), block).widened();
        Form form;
        if (arithmetic.sort().real()) {
            form = Form.DOUBLE;
            left = right.form() == form ? left : left.cast(form);
        } else {
            form = arithmetic.sort().fitsLong() ? Form.LONG : Form.UNSIGNED_LONG;
            left = left.form().narrow() && right.form().narrow() ? left.cast(Form.LONG) : left;
        }
        boolean sum = arithmetic.operator() == '+' || arithmetic.operator() == '-';
        Precedence own = sum ? Precedence.SUM : Precedence.PRODUCT;
        CodeBlock code = CodeBlock.of(
                "$L$W$L $L",
                left.within(own),
                arithmetic.operator(),
                right.within(sum ? Precedence.PRODUCT : Precedence.ATOM));
        return new Expression(code, form, own);
    }

    private Expression earlierBits(Value.Read element, Block block) {
        Block.Loop loop = Objects.requireNonNull(block.loopAt((Place.Element) element.place()));
        String name = names.of("earlier" + element.place().key(), "earlierBits");
        Expression bits = Expression.atom(reads.of(element.place(), block).form(), "$L", name);
        loop.earlierBits = bits;
        return bits;
    }
}
