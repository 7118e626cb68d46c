package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the formula of a row. Operators bind as in Java, but for the bit operators, which bind before comparisons. */
final class FormulaParser {
    /** From the loosest to the tightest. Where one sign starts like another, the longer comes first. */
    private static final String[][] LEVELS = {
        {"||"}, {"&&"}, {"==", "!=", "<=", ">=", "<", ">"}, {"|"}, {"&"}, {"<<", ">>"}, {"+", "-"}, {"*", "/", "%"}
    };

    private static final List<String> QUANTIFIERS =
            List.of("any", "all", "count", "sum", "greatest", "union", "joined", "each", "some");

    private final String text;
    private final Location location;
    private int at;

    private FormulaParser(String text, Location location) {
        this.text = text;
        this.location = location;
    }

    static Formula parse(String text, Location location) {
        FormulaParser parser = new FormulaParser(text, location);
        Formula formula = parser.conditional();
        if (parser.peek() != '\0') {
            throw parser.error("the formula should end");
        }
        return formula;
    }

    private Formula conditional() {
        Formula condition = binary(0);
        if (!take("?")) {
            return condition;
        }
        Formula then = conditional();
        expect(":");
        return new Formula.Call("?:", List.of(condition, then, conditional()));
    }

    private Formula binary(int level) {
        if (level == LEVELS.length) {
            return unary();
        }
        Formula left = binary(level + 1);
        for (String sign = sign(level); sign != null; sign = sign(level)) {
            left = new Formula.Call(sign, List.of(left, binary(level + 1)));
        }
        return left;
    }

    private @Nullable String sign(int level) {
        peek();
        for (String sign : LEVELS[level]) {
            if (!text.startsWith(sign + sign, at) && take(sign)) {
                return sign;
            }
        }
        return null;
    }

    private Formula unary() {
        if (take("-")) {
            return new Formula.Call("-", List.of(new Formula.Numeral(BigDecimal.ZERO), unary()));
        }
        String sign = take("!") ? "!" : take("~") ? "~" : null;
        if (sign != null) {
            return new Formula.Call(sign, List.of(unary()));
        }
        Formula formula = atom();
        while (true) {
            boolean arrow = take("->");
            if (arrow || take(".")) {
                boolean hole = take("{");
                formula = new Formula.Access(formula, name(), arrow, hole);
                if (hole) {
                    expect("}");
                }
            } else if (take("[")) {
                formula = new Formula.Call("[]", List.of(formula, conditional()));
                expect("]");
            } else {
                return formula;
            }
        }
    }

    private Formula atom() {
        if (take("(")) {
            Formula inner = conditional();
            expect(")");
            return inner;
        }
        if (take("[")) {
            return new Formula.Call("[,]", arguments("]"));
        }
        if (take("\"")) {
            int start = at;
            at = Math.max(at, text.indexOf('"', at));
            String quoted = text.substring(start, at);
            expect("\"");
            return new Formula.Text(quoted);
        }
        if (Character.isDigit(peek())) {
            return numeral();
        }
        String name = name();
        if (!take("(")) {
            return new Formula.Name(name);
        }
        int start = at;
        if (QUANTIFIERS.contains(name) && Character.isLetter(peek())) {
            String variable = name();
            if (take("in ")) {
                Formula range = binary(0);
                expect(":");
                Formula body = conditional();
                expect(")");
                return new Formula.Over(name, variable, range, body);
            }
        }
        at = start;
        return new Formula.Call(name, arguments(")"));
    }

    private List<Formula> arguments(String end) {
        List<Formula> arguments = new ArrayList<>();
        if (!take(end)) {
            do {
                arguments.add(conditional());
            } while (take(","));
            expect(end);
        }
        return List.copyOf(arguments);
    }

    private Formula numeral() {
        int start = at;
        while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '.')) {
            at++;
        }
        String digits = text.substring(start, at);
        try {
            return new Formula.Numeral(
                    digits.startsWith("0x")
                            ? new BigDecimal(new BigInteger(digits.substring(2), 16))
                            : new BigDecimal(digits));
        } catch (NumberFormatException e) {
            throw new SpecException(location, digits + " is no number");
        }
    }

    private String name() {
        peek();
        int start = at;
        while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
            at++;
        }
        if (at == start) {
            throw error("a name or a value should stand");
        }
        return text.substring(start, at);
    }

    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private boolean take(String wanted) {
        peek();
        boolean there = text.startsWith(wanted, at);
        at += there ? wanted.length() : 0;
        return there;
    }

    private void expect(String wanted) {
        if (!take(wanted)) {
            throw error("\"" + wanted + "\" should stand");
        }
    }

    private SpecException error(String message) {
        String rest = text.substring(at, Math.min(text.length(), at + 30));
        return new SpecException(location, message + (rest.isEmpty() ? " at the end" : " before \"" + rest + "\""));
    }
}
