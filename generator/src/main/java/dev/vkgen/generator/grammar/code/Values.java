package dev.vkgen.generator.grammar.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.grammar.code.Expression.Form;
import dev.vkgen.generator.grammar.code.Expression.Precedence;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Scalar;
import java.math.BigDecimal;
import java.util.Objects;

/** Writes the values that a rule compares. */
final class Values {
    private final StubWriter out;

    Values(StubWriter out) {
        this.out = out;
    }

    Expression of(Value value, Block block) {
        if (value instanceof Value.Read read) {
            return out.reads.of(read.location(), block);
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
            return out.reads.effective(effective, block);
        }
        if (value instanceof Value.Switch on) {
            String capability = out.body.constants().capability(on.struct(), on.name());
            return Expression.atom(Form.BOOLEAN, "$L.$L(check)", capability, on.byName() ? "isNamed" : "isOn");
        }
        if (value instanceof Value.Length length) {
            return out.reads.length(length, block);
        }
        if (value instanceof Value.Index index) {
            return Expression.atom(Form.INT, "$L", Objects.requireNonNull(block.indexOf(index.loop())));
        }
        if (value instanceof Value.Truth truth) {
            return out.conditions.of(truth.condition(), block);
        }
        Expression local = block.local(value.key());
        return local != null ? local : computed(value, block);
    }

    private Expression computed(Value value, Block block) {
        if (value instanceof Value.Limit limit) {
            return limit(limit, block);
        }
        if (value instanceof Value.FormatFeatures features) {
            return formatFeatures(features, block);
        }
        if (value instanceof Value.Call call) {
            return call(call, block);
        }

        return out.calculations.of(value, block);
    }

    /** A truth value that is always unknown. */
    Expression unseen(String reason, Block block) {
        Expression unknown = Expression.atom(Form.LONG, "$T.because($S)", StubWriter.UNKNOWN, reason);
        return out.truth(block, "unseen " + reason, "unseen", unknown);
    }

    /** A value as a choice gives it: where it is a pointer, that may be followed unless it is null. */
    Expression address(Value value, Block block) {
        return value instanceof Value.Read read
                        && read.location() instanceof Place.Field field
                        && field.member().pointers() > 0
                ? out.reads.pointer(field, block)
                : of(value, block);
    }

    private Expression limit(Value.Limit limit, Block block) {
        String name = out.body.constants().limit(limit.field().name());
        Scalar scalar = limit.field().scalar();
        Form form = scalar == Scalar.UINT64 ? Form.UNSIGNED_LONG : Form.LONG;
        Expression read = Expression.atom(form, "$L.read(check)", name);
        Expression local = out.doubtful(block, limit.key(), LocalNames.wish(limit), read);
        if (!scalar.floating()) {
            return local;
        }
        // The device holds a float, so a member that was given the same decimal must equal it.
        return block.keep(
                limit.key(),
                Expression.atom(Form.DOUBLE, "$L.real(check)", name)
                        .cast(Form.of(scalar))
                        .from(local));
    }

    private Expression formatFeatures(Value.FormatFeatures wanted, Block block) {
        Expression format = of(wanted.format(), block).narrowed();
        Expression use = of(wanted.use(), block).narrowed();
        Expression features = Expression.atom(
                Form.LONG,
                "$T.formatFeatures(check, $L, $L,$W$L,$W$L)",
                StubWriter.FACTS,
                out.body.constants().formats(),
                format.code(),
                use.code(),
                wanted.anyOf() == null
                        ? "0"
                        : constants(wanted.anyOf()).widened().code());
        return out.doubtful(block, wanted.key(), "formatFeatures", features.from(format, use));
    }

    private Expression call(Value.Call call, Block block) {
        int dot = call.method().lastIndexOf('.');
        int inPackage = call.method().lastIndexOf('.', dot - 1);
        ClassName type = Types.runtime(
                "." + call.method().substring(0, inPackage), call.method().substring(inPackage + 1, dot));
        CodeBlock.Builder code =
                CodeBlock.builder().add("$T.$L(check", type, call.method().substring(dot + 1));
        Expression[] arguments = new Expression[call.operands().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(call.operands().get(i), block);
            code.add(",$W$L", arguments[i].code());
        }
        Expression answer = new Expression(code.add(")").build(), Form.wide(call.sort()), Precedence.ATOM);
        return call.sort().kind() == Sort.Kind.BOOL
                ? out.truth(block, call.key(), call.name(), answer.from(arguments))
                : out.doubtful(block, call.key(), call.name(), answer.from(arguments));
    }

    private Expression argument(Value value, Block block) {
        if (value instanceof Value.Text) {
            return Expression.atom(Form.LONG, "$S", value.key());
        }
        if (value instanceof Value.Tracked tracked) {
            Expression object = out.reads.object(tracked.handle(), block);
            Expression known = Expression.atom(
                    Form.LONG, "$T.known($L, $L)", Reads.TRACKED, object.code(), out.reads.typeOf(tracked));
            String wish = LocalNames.wish(tracked.handle()) + "Known";
            return object.withDoubts(out.doubtful(block, "known " + value.key(), wish, known.from(object))
                    .doubts());
        }
        Sort.Kind kind = value.sort().kind();
        if ((kind == Sort.Kind.POINTER || kind == Sort.Kind.AGGREGATE) && value instanceof Value.Read read) {
            return out.reads.target(read.location(), block);
        }
        if (Calculations.mayBeHuge(value)) {
            Expression plain =
                    Expression.atom(Form.LONG, "$T.plain($L)", StubWriter.EXACT, out.calculations.exact(value, block));
            return out.doubtful(block, "plain " + value.key(), LocalNames.wish(value), plain);
        }
        Expression number = of(value, block);
        return number.form() == Form.BOOLEAN
                ? Expression.atom(Form.LONG, "$T.of($L)", StubWriter.TRUTH, number.code())
                        .from(number)
                : number.widened();
    }

    private Expression constants(Value.Constants constants) {
        CodeBlock.Builder union = CodeBlock.builder();
        boolean wide = false;
        boolean signBit = false;
        for (EnumConstant constant : constants.constants()) {
            Enumeration type =
                    out.body.target().registry().enumeration(constant.type()).orElseThrow();
            wide |= type.bitWidth() == Long.SIZE;
            signBit |= type.bitWidth() == Integer.SIZE && type.bits() && (int) constant.value() < 0;
            union.add(union.isEmpty() ? "$L" : "$W| $L", out.body.constants().of(constant));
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
        return Expression.atom(
                small ? Form.INT : form, "$L", out.body.constants().of(constant));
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
}
