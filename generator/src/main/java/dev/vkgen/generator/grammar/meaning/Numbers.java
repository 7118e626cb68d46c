package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import dev.vkgen.spec.model.EnumConstant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Types arithmetic. What may not fit 64 bits is marked to be checked as it runs, so that no sum wraps. */
final class Numbers {
    static final Value ZERO = new Value.Literal(BigDecimal.ZERO);
    static final Value ONE = new Value.Literal(BigDecimal.ONE);

    private Numbers() {}

    static boolean unsigned(Value value) {
        return value.sort().kind() == Sort.Kind.INTEGER && value.sort().min() >= 0;
    }

    static boolean isZero(Value value) {
        return value instanceof Value.Literal literal && literal.value().signum() == 0;
    }

    /** A count of samples is a bit whose value is that count. Anything else comes back as it is. */
    static Value counted(Value value) {
        boolean samples =
                value.sort().kind() == Sort.Kind.BIT && value.sort().type().equals("VkSampleCountFlagBits");
        return samples ? number(value) : value;
    }

    /** An enum value, a mask or a pointer as an integer. */
    static Value number(Value value) {
        Sort sort = value.sort();
        if (sort.numeric() || value instanceof Value.Unseen) {
            return value;
        }
        if (value instanceof Value.Constants constants && constants.value() >= 0) {
            return new Value.Literal(BigDecimal.valueOf(constants.value()));
        }
        if (sort.kind() == Sort.Kind.POINTER) {
            return new Value.Unary(Value.Unary.Kind.NUMBER, value, Sort.integer(0, 0x1p64));
        }
        Refusal.unless(sort.bits() || sort.kind() == Sort.Kind.ENUM, value.key() + " is no number");
        Sort range = sort.bits() ? Sort.integer(0, sort.max()) : Sort.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        return new Value.Unary(Value.Unary.Kind.NUMBER, value, range);
    }

    static Value highestBit(Value of) {
        if (of instanceof Value.Unseen) {
            return of;
        }
        Refusal.unless(unsigned(of) || of.sort().bits(), "the highest bit of what is no unsigned integer");
        return new Value.Unary(Value.Unary.Kind.HIGHEST_BIT, of, Sort.integer(-1, 63));
    }

    static Value magnitude(Value of) {
        return of.sort().real()
                ? new Value.Unary(Value.Unary.Kind.MAGNITUDE, of, of.sort())
                : arithmetic(Operator.MAX, of, arithmetic(Operator.SUBTRACT, ZERO, of));
    }

    static Value arithmetic(Operator operator, Value first, Value second) {
        if (first instanceof Value.Unseen || second instanceof Value.Unseen) {
            return first instanceof Value.Unseen ? first : second;
        }
        if (operator.isBitwise()) {
            return bitwise(operator, first, second);
        }
        Value left = counted(first);
        Value right = counted(second);
        Sort a = left.sort();
        Sort b = right.sort();
        Refusal.unless(a.numeric() && b.numeric(), "arithmetic on " + (a.numeric() ? right : left).key());
        boolean plain = operator == Operator.ADD || operator == Operator.SUBTRACT || operator == Operator.MULTIPLY;
        if (plain && left instanceof Value.Literal x && right instanceof Value.Literal y) {
            return new Value.Literal(
                    switch (operator) {
                        case ADD -> x.value().add(y.value());
                        case SUBTRACT -> x.value().subtract(y.value());
                        default -> x.value().multiply(y.value());
                    });
        }
        boolean extreme = operator == Operator.MIN || operator == Operator.MAX;
        if (operator == Operator.QUOTIENT || a.real() || b.real()) {
            Operator real = operator == Operator.DIVIDE ? Operator.QUOTIENT : operator;
            Refusal.unless(plain || extreme || real == Operator.QUOTIENT, "a real number among integers");
            requireComparable(left.sort(), Sort.REAL);
            requireComparable(right.sort(), Sort.REAL);
            return new Value.Arithmetic(real, left, right, Sort.REAL, false);
        }
        Sort range = range(operator, a, b);
        boolean fits =
                (range.min() >= 0 && !extreme) ? range.max() < 0x1p64 : (range.min() > -0x1p63 && range.max() < 0x1p63);
        boolean checked =
                !fits || !(plain || extreme) || !a.fitsLong() || !b.fitsLong() || isChecked(left) || isChecked(right);
        return new Value.Arithmetic(operator, left, right, checked ? Sort.wide(range.min() >= 0) : range, checked);
    }

    private static boolean isChecked(Value value) {
        return value instanceof Value.Arithmetic arithmetic && arithmetic.checked();
    }

    private static Sort range(Operator operator, Sort a, Sort b) {
        boolean natural = a.min() >= 0 && b.min() >= 0;
        double product = Math.max(-a.min(), a.max()) * Math.max(-b.min(), b.max());
        return switch (operator) {
            case ADD -> Sort.integer(a.min() + b.min(), a.max() + b.max());
            case SUBTRACT -> Sort.integer(a.min() - b.max(), a.max() - b.min());
            case MULTIPLY -> Sort.integer(natural ? a.min() * b.min() : -product, product);
            case MIN -> Sort.integer(Math.min(a.min(), b.min()), Math.min(a.max(), b.max()));
            case MAX -> Sort.integer(Math.max(a.min(), b.min()), Math.max(a.max(), b.max()));
            default -> Sort.wide(natural);
        };
    }

    private static Value bitwise(Operator operator, Value left, Value right) {
        boolean masks = left.sort().bits() && right.sort().bits() && left.sort().isLike(right.sort());
        Refusal.unless(masks || (unsigned(left) && unsigned(right)), "bits of unlike things");
        Sort sort = masks ? Sort.of(Sort.Kind.MASK, left.sort().type()) : Sort.integer(0, 0x1p64);
        if (operator == Operator.BIT_OR && left instanceof Value.Constants a && right instanceof Value.Constants b) {
            List<EnumConstant> union = new ArrayList<>(a.constants());
            union.addAll(b.constants());
            return new Value.Constants(union, sort);
        }
        return new Value.Arithmetic(operator, left, right, sort, false);
    }

    /** The sort of what may be either of two values. Zero is of every sort, and so is what is never seen. */
    static Sort either(Value first, Value second) {
        Sort a = first.sort();
        Sort b = second.sort();
        for (Value value : List.of(first, second)) {
            Refusal.unless(
                    value.sort().kind() != Sort.Kind.NONE || value instanceof Value.Unseen,
                    "no choice of " + value.key());
        }
        if (a.numeric() && b.numeric()) {
            Sort both = Sort.integer(Math.min(a.min(), b.min()), Math.max(a.max(), b.max()));
            Refusal.unless(a.real() || b.real() || both.min() >= 0 || both.fitsLong(), "a signed or a 64-bit number");
            return a.real() ? a : b.real() ? b : both;
        }
        if (first instanceof Value.Unseen || (isZero(first) && !(second instanceof Value.Unseen))) {
            return b;
        }
        if (second instanceof Value.Unseen || isZero(second)) {
            return a;
        }
        Refusal.unless(a.isLike(b), first.key() + " and " + second.key() + " are unlike");
        return b.kind() == Sort.Kind.MASK && a.kind() == Sort.Kind.BIT ? b : a;
    }

    /** Refuses two numbers that cannot be ordered exactly. */
    static void requireComparable(Sort a, Sort b) {
        Refusal.unless(a.numeric() && b.numeric(), "a comparison of " + a.type() + " with " + b.type());
        if (a.real() || b.real()) {
            Refusal.unless(exactAsDouble(a) && exactAsDouble(b), "a 64-bit integer among real numbers");
        }
        Refusal.unless(Math.max(a.max(), b.max()) <= 0x1p64 && Math.min(a.min(), b.min()) >= -0x1p63, "a huge number");
    }

    private static boolean exactAsDouble(Sort sort) {
        return sort.real() || (sort.min() >= -0x1p53 && sort.max() <= 0x1p53);
    }
}
