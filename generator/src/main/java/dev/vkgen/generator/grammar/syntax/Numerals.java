package dev.vkgen.generator.grammar.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numbers, in digits or words. Where it gives null, the caller must rewind the cursor. */
final class Numerals {
    private Numerals() {}

    /** The number in "Vulkan 1.3". */
    static @Nullable Term coreVersion(Cursor in) {
        String text = in.number();
        if (text == null || text.length() != 3 || text.charAt(1) != '.') {
            return null;
        }
        return new Term.CoreVersion(text.charAt(0) - '0', text.charAt(2) - '0');
    }

    static @Nullable Term numeral(Cursor in) {
        if (in.accept("zero")) {
            return new Term.Numeral(BigDecimal.ZERO);
        }
        if (!in.sees("one of|or|element|member") && in.accept("one")) {
            return new Term.Numeral(BigDecimal.ONE);
        }
        boolean negative = in.accept("-");
        BigDecimal value = decimal(in.number());
        if (value != null && in.accept("^")) {
            BigDecimal power = decimal(in.number());
            boolean small = power != null && power.scale() == 0 && power.compareTo(BigDecimal.valueOf(64)) <= 0;
            value = small && power != null ? value.pow(power.intValue()) : null;
        }
        return value == null ? null : new Term.Numeral(negative ? value.negate() : value);
    }

    private static @Nullable BigDecimal decimal(@Nullable String text) {
        if (text == null || text.length() > 24) {
            return null;
        }
        try {
            if (text.startsWith("0x")) {
                return new BigDecimal(new BigInteger(text.substring(2), 16));
            }
            String digits = text.endsWith("f") && text.indexOf('.') > 0 ? text.substring(0, text.length() - 1) : text;
            return digits.indexOf('e') < 0 && digits.indexOf('E') < 0 ? new BigDecimal(digits) : null;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }
}
