package dev.vkgen.spec.parse;

import dev.vkgen.spec.model.Length;
import java.util.OptionalInt;

/** Reads the {@code len} and {@code altlen} of a member or parameter. */
public final class Lengths {
    /** Gives the value of an API constant that may stand in a length. */
    public interface Constants {
        /** The value, or nothing when the name is not that of a constant that fits an {@code int}. */
        OptionalInt count(String name);
    }

    private final Tokens tokens;
    private final Constants constants;

    private Lengths(String text, Constants constants) {
        this.tokens = new Tokens(text);
        this.constants = constants;
    }

    /** The outermost length: a count, a string, a product of constants, or {@code (count + a) / b}. */
    public static Length parse(String text, Constants constants) throws SyntaxException {
        int comma = text.indexOf(',');
        String outermost = (comma < 0 ? text : text.substring(0, comma)).strip();
        if (outermost.equals("null-terminated")) {
            return new Length.NullTerminated();
        }
        Lengths parser = new Lengths(outermost, constants);
        try {
            Length length = parser.sum();
            parser.tokens.end();
            return length;
        } catch (ArithmeticException e) {
            throw parser.tokens.problem("overflows or divides by zero");
        }
    }

    private Length sum() throws SyntaxException {
        Length left = product();
        while (tokens.take('+')) {
            int addend = fixed(product());
            if (left instanceof Length.Count count) {
                left = new Length.Computed(count.member(), addend, 1);
            } else {
                left = new Length.Fixed(Math.addExact(fixed(left), addend));
            }
        }
        return left;
    }

    private Length product() throws SyntaxException {
        Length left = operand();
        while (true) {
            if (tokens.take('*')) {
                left = new Length.Fixed(Math.multiplyExact(fixed(left), fixed(operand())));
            } else if (tokens.take('/')) {
                left = divide(left, fixed(operand()));
            } else {
                return left;
            }
        }
    }

    private Length divide(Length dividend, int divisor) throws SyntaxException {
        if (divisor == 0) {
            throw new ArithmeticException();
        }
        if (dividend instanceof Length.Count count) {
            return new Length.Computed(count.member(), 0, divisor);
        }
        if (dividend instanceof Length.Computed sum) {
            return new Length.Computed(sum.member(), sum.addend(), Math.multiplyExact(sum.divisor(), divisor));
        }
        return new Length.Fixed(fixed(dividend) / divisor);
    }

    private Length operand() throws SyntaxException {
        if (tokens.open()) {
            Length group = sum();
            tokens.close();
            return group;
        }
        if (tokens.atNumber()) {
            return new Length.Fixed(tokens.count());
        }
        if (tokens.take("ename")) {
            tokens.expect(':');
        }
        String name = tokens.identifier();
        // A parameter may be counted by a member of another. Early releases write that with two colons.
        if (tokens.take('-')) {
            tokens.expect('>');
            return new Length.Count(name + "->" + tokens.identifier());
        }
        if (tokens.take(':')) {
            tokens.expect(':');
            return new Length.Count(name + "->" + tokens.identifier());
        }
        OptionalInt constant = name.startsWith("VK_") ? constants.count(name) : OptionalInt.empty();
        return constant.isPresent() ? new Length.Fixed(constant.getAsInt()) : new Length.Count(name);
    }

    private int fixed(Length length) throws SyntaxException {
        if (length instanceof Length.Fixed fixed) {
            return fixed.elements();
        }
        throw tokens.problem("is neither constant nor of the form (count + a) / b");
    }
}
