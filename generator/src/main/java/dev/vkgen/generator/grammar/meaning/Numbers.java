package dev.vkgen.generator.grammar.meaning;

import java.math.BigDecimal;

/** Type-checks arithmetic and comparisons, so that 64 bits always give the exact answer. */
final class Numbers {
    static final Value ZERO = new Value.Literal(BigDecimal.ZERO);

    private Numbers() {}

    static boolean unsigned(Value value) {
        return value.sort().kind() == Sort.Kind.INTEGER && value.sort().min() >= 0;
    }

    static boolean isZero(Value value) {
        return value instanceof Value.Literal literal && literal.value().signum() == 0;
    }

    /** Whether a condition needs an unsigned number to be below zero. */
    static boolean isImpossible(Condition condition) {
        return condition instanceof Condition.Test test
                && test.question() == (test.expected() ? Condition.Question.LESS : Condition.Question.AT_LEAST)
                && unsigned(test.subject())
                && isZero(test.object());
    }

    static Value arithmetic(char operator, Value left, Value right) {
        Sort a = left.sort();
        Sort b = right.sort();
        Refusal.unless(a.numeric() && b.numeric(), "arithmetic on what is no number");
        if (left instanceof Value.Literal x && right instanceof Value.Literal y && operator != '/') {
            return new Value.Literal(
                    switch (operator) {
                        case '+' -> x.value().add(y.value());
                        case '-' -> x.value().subtract(y.value());
                        default -> x.value().multiply(y.value());
                    });
        }
        if (operator == '/' || a.kind() == Sort.Kind.REAL || b.kind() == Sort.Kind.REAL) {
            Refusal.unless(exactAsDouble(a) && exactAsDouble(b), "a 64-bit integer among real numbers");
            return new Value.Arithmetic(operator, left, right, Sort.REAL);
        }
        Sort sort = switch (operator) {
            case '+' -> Sort.integer(a.min() + b.min(), a.max() + b.max());
            case '-' -> Sort.integer(a.min() - b.max(), a.max() - b.min());
            default -> {
                Refusal.unless(a.min() >= 0 && b.min() >= 0, "a product of signed numbers");
                yield Sort.integer(a.min() * b.min(), a.max() * b.max());
            }
        };
        boolean fits = sort.min() >= 0 ? sort.max() < 0x1p64 : sort.min() > -0x1p63 && sort.max() < 0x1p63;
        Refusal.unless(fits, "arithmetic that may overflow 64 bits");
        return new Value.Arithmetic(operator, left, right, sort);
    }

    /** Refuses two numbers that no one Java comparison orders exactly. */
    static void requireComparable(Sort a, Sort b) {
        Refusal.unless(a.numeric() && b.numeric(), "a comparison of unlike things");
        if (a.kind() == Sort.Kind.REAL || b.kind() == Sort.Kind.REAL) {
            Refusal.unless(exactAsDouble(a) && exactAsDouble(b), "a 64-bit integer among real numbers");
            return;
        }
        boolean signed = a.fitsLong() && b.fitsLong() && a.min() >= -0x1p63 && b.min() >= -0x1p63;
        boolean unsigned = a.min() >= 0 && b.min() >= 0 && a.max() <= 0x1p64 && b.max() <= 0x1p64;
        Refusal.unless(signed || unsigned, "a signed number against an unsigned 64-bit one");
    }

    private static boolean exactAsDouble(Sort sort) {
        return sort.kind() == Sort.Kind.REAL || (sort.min() >= -0x1p53 && sort.max() <= 0x1p53);
    }
}
