package dev.vkgen.spec.parse;

import dev.vkgen.spec.model.Scalar;
import java.util.Locale;

/**
 * A C constant, such as {@code (~0U)}, {@code 0x10} or {@code 0.25f}.
 *
 * @param type {@code UINT32}, {@code UINT64} or {@code FLOAT}, as the spelling implies
 * @param value a {@code Float}, or a {@code Long} that is negative only after a minus sign or with all 64 bits in use
 */
public record Literal(Scalar type, Number value) {
    private static final long LOW_32 = 0xffff_ffffL;

    public static Literal parse(String text) throws SyntaxException {
        Tokens tokens = new Tokens(text);
        Literal literal = difference(tokens);
        tokens.end();
        return literal;
    }

    private static Literal difference(Tokens tokens) throws SyntaxException {
        Literal result = operand(tokens);
        while (tokens.take('-')) {
            Literal subtrahend = operand(tokens);
            result = new Literal(result.type, result.whole(tokens) - subtrahend.whole(tokens));
        }
        return result;
    }

    private static Literal operand(Tokens tokens) throws SyntaxException {
        if (tokens.open()) {
            Literal group = difference(tokens);
            tokens.close();
            return group;
        }
        if (tokens.take('~')) {
            Literal number = number(tokens);
            return new Literal(number.type, ~number.whole(tokens) & (number.type == Scalar.UINT64 ? -1L : LOW_32));
        }
        if (!tokens.take('-')) {
            return number(tokens);
        }
        Literal number = number(tokens);
        return number.type == Scalar.FLOAT
                ? new Literal(Scalar.FLOAT, -number.value.floatValue())
                : new Literal(number.type, -number.value.longValue());
    }

    private static Literal number(Tokens tokens) throws SyntaxException {
        String number = tokens.number().toUpperCase(Locale.ROOT);
        try {
            if (number.indexOf('.') >= 0) {
                float value = Float.parseFloat(number);
                if (Float.isInfinite(value)) {
                    throw tokens.problem("is too large for a float");
                }
                return new Literal(Scalar.FLOAT, value);
            }
            int end = number.length();
            while (number.charAt(end - 1) == 'U' || number.charAt(end - 1) == 'L') {
                end--;
            }
            int radix = number.startsWith("0X") ? 16 : number.startsWith("0") ? 8 : 10;
            long value = Long.parseUnsignedLong(number.substring(radix == 16 ? 2 : 0, end), radix);
            boolean wide = number.indexOf('L') >= 0 || value >>> 32 != 0;
            return new Literal(wide ? Scalar.UINT64 : Scalar.UINT32, value);
        } catch (NumberFormatException e) {
            throw tokens.problem("is no C number of at most 64 bits");
        }
    }

    private long whole(Tokens tokens) throws SyntaxException {
        if (type == Scalar.FLOAT) {
            throw tokens.problem("computes with a fraction");
        }
        return value.longValue();
    }
}
