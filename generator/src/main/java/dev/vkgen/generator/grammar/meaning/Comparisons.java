package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Condition.Question;
import dev.vkgen.generator.grammar.logic.Operator;
import dev.vkgen.generator.grammar.logic.Place;
import dev.vkgen.generator.grammar.logic.Sort;
import dev.vkgen.generator.grammar.logic.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the tests on values that are already resolved, for sentences and formulas alike. Unlike things are refused. */
final class Comparisons {
    private Comparisons() {}

    static Value version(int major, int minor) {
        return new Value.Switch("", "VK_VERSION_" + major + "_" + minor, false);
    }

    static Value formatFeatures(Value format) {
        return formatFeatures(format, Numbers.ZERO);
    }

    static Value formatFeatures(Value format, Value use) {
        if (format instanceof Value.Unseen || use instanceof Value.Unseen) {
            return format instanceof Value.Unseen ? format : use;
        }
        require(use, Numbers.unsigned(use) && use.sort().max() <= 3, "number from 0 to 3");
        Refusal.unless(format.sort().type().equals("VkFormat"), "format features of what is no format");
        return new Value.FormatFeatures(format, use, Sort.of(Sort.Kind.MASK, "VkFormatFeatureFlagBits"), null);
    }

    static Condition isTrue(Value value) {
        if (value instanceof Value.Truth truth) {
            return truth.condition();
        }
        require(value, value.sort().kind() == Sort.Kind.BOOL, "true or false");
        return Condition.test(Question.TRUE, value);
    }

    static Condition present(Value value) {
        Sort.Kind kind = value.sort().kind();
        if (kind == Sort.Kind.AGGREGATE && value instanceof Value.Read) {
            return Condition.of(true);
        }
        require(value, kind == Sort.Kind.POINTER || kind == Sort.Kind.HANDLE, "pointer or handle");
        return Condition.test(Question.PRESENT, value);
    }

    static Condition trait(Question question, Value value) {
        boolean fits = question.ofFormat()
                ? value.sort().kind() == Sort.Kind.ENUM && value.sort().type().equals("VkFormat")
                : value.sort().bits() || Numbers.unsigned(value);
        require(value, fits, question.ofFormat() ? "format" : "mask");
        return Condition.test(question, value);
    }

    static Condition valid(Value value) {
        Sort sort = value.sort();
        if (sort.kind() == Sort.Kind.HANDLE) {
            return Condition.all(present(value), Condition.test(Question.LIVE, value));
        }
        require(value, sort.bits() || sort.kind() == Sort.Kind.ENUM, "enum, mask or handle");
        return Condition.test(Question.VALID, value);
    }

    static Condition equal(Value first, Value second) {
        if (first instanceof Value.Unseen || second instanceof Value.Unseen) {
            return Condition.test(Question.EQUAL, first, second);
        }
        Sort.Kind kind = first.sort().kind();
        if (kind == Sort.Kind.BOOL
                && second instanceof Value.Truth truth
                && (truth.condition().isAlways(true) || truth.condition().isAlways(false))) {
            return truth.condition().isAlways(true)
                    ? isTrue(first)
                    : isTrue(first).negate();
        }
        if ((kind == Sort.Kind.POINTER || kind == Sort.Kind.HANDLE) && Numbers.isZero(second)) {
            return present(first).negate();
        }
        boolean mixed = first.sort().numeric() != second.sort().numeric() && !Numbers.isZero(second);
        Value left = mixed ? Numbers.counted(first) : first;
        Value right = mixed ? Numbers.counted(second) : second;
        Sort a = left.sort();
        Sort b = right.sort();
        if (a.numeric() || (b.numeric() && !Numbers.isZero(right))) {
            Numbers.requireComparable(a, b);
            boolean meet = a.real() || b.real() || (a.min() <= b.max() && b.min() <= a.max());
            if (left instanceof Value.Literal && right instanceof Value.Literal && !a.real() && !b.real()) {
                return Condition.of(left.equals(right));
            }
            Refusal.unless(meet, "a number that the member cannot hold");
        } else if (Numbers.isZero(right)) {
            require(left, a.bits() || a.kind() == Sort.Kind.ENUM, "number");
        } else {
            boolean plain = a.kind() != Sort.Kind.POINTER && a.kind() != Sort.Kind.AGGREGATE;
            Refusal.unless(plain && a.isLike(b), "a comparison of " + left.key() + " with " + right.key());
        }
        if (left instanceof Value.Constants x && right instanceof Value.Constants y) {
            return Condition.of(x.value() == y.value());
        }
        return Condition.test(Question.EQUAL, left, right);
    }

    /** Less, greater, a multiple and the like. */
    static Condition order(Question question, Value first, Value second) {
        if (first instanceof Value.Unseen || second instanceof Value.Unseen) {
            return Condition.test(question, first, second);
        }
        boolean bits = first.sort().kind() == Sort.Kind.BIT && first.sort().isLike(second.sort());
        Value left = bits ? first : Numbers.counted(first);
        Value right = bits ? second : Numbers.counted(second);
        if (!bits) {
            Numbers.requireComparable(left.sort(), right.sort());
        }
        if (question == Question.MULTIPLE) {
            boolean whole = !left.sort().real() && !right.sort().real() && !Numbers.isZero(right);
            Refusal.unless(whole, "a multiple of what is no positive integer");
        }
        if (Numbers.unsigned(left)
                && Numbers.isZero(right)
                && (question == Question.LESS || question == Question.AT_LEAST)) {
            return Condition.of(question == Question.AT_LEAST);
        }
        Condition comparison = Condition.test(question, left, right);
        Value zeroable =
                right instanceof Value.Limit && Numbers.unsigned(right) ? withinAnyLimitAtZero(left, question) : null;
        return zeroable == null
                ? comparison
                : Condition.any(Condition.test(Question.EQUAL, zeroable, Numbers.ZERO), comparison);
    }

    /** The member that settles a comparison with a limit by being 0, so that the limit need not be known; or null. */
    private static @Nullable Value withinAnyLimitAtZero(Value subject, Question question) {
        if (subject instanceof Value.Unary bit
                && bit.kind() == Value.Unary.Kind.HIGHEST_BIT
                && question == Question.LESS) {
            return bit.of();
        }
        return subject.location() != null && Numbers.unsigned(subject) && question == Question.AT_MOST ? subject : null;
    }

    /** That a mask has a bit of another, or of a list of them. */
    static Condition hasAny(Value mask, Value wanted) {
        Value bits = union(mask, wanted);
        if (mask instanceof Value.Constants a && bits instanceof Value.Constants b) {
            return Condition.of((a.value() & b.value()) != 0);
        }
        Value asked = mask instanceof Value.FormatFeatures features && bits instanceof Value.Constants constants
                ? new Value.FormatFeatures(features.format(), features.use(), features.sort(), constants)
                : mask;
        return Condition.test(Question.SHARES_BITS, asked, bits);
    }

    static Condition hasAll(Value mask, Value wanted) {
        if (wanted instanceof Value.Several several) {
            List<Condition> each = new ArrayList<>();
            for (Value one : several.operands()) {
                each.add(hasAll(mask, one));
            }
            return Condition.join(true, each);
        }
        return wanted instanceof Value.Constants bit && Long.bitCount(bit.value()) == 1
                ? hasAny(mask, wanted)
                : Condition.test(Question.WITHIN_BITS, union(mask, wanted), mask);
    }

    /** All the bits of a list that "and" joins, and else any. */
    static Condition has(Value mask, Value wanted) {
        if (!(wanted instanceof Value.Several several && several.all())) {
            return hasAny(mask, wanted);
        }
        List<Condition> each = new ArrayList<>();
        for (Value one : several.operands()) {
            each.add(has(mask, one));
        }
        return Condition.join(true, each);
    }

    static Condition only(Value mask, Value allowed) {
        return Condition.test(Question.WITHIN_BITS, mask, union(mask, allowed));
    }

    /** Bits that a mask can hold, as one value. */
    static Value union(Value mask, Value bits) {
        if (bits instanceof Value.Several several) {
            Refusal.unless(!several.operands().isEmpty(), "a list of no bits");
            Value union = union(mask, several.operands().get(0));
            for (Value one : several.operands().subList(1, several.operands().size())) {
                union = Numbers.arithmetic(Operator.BIT_OR, union, union(mask, one));
            }
            return union;
        }
        boolean fits =
                mask.sort().bits() ? mask.sort().isLike(bits.sort()) : Numbers.unsigned(mask) && Numbers.unsigned(bits);
        boolean unseen = mask instanceof Value.Unseen || bits instanceof Value.Unseen;
        Refusal.unless(fits || unseen, bits.key() + " are no bits of " + mask.key());
        boolean narrow = mask.location() instanceof Place.Field field
                && mask instanceof Value.Read
                && field.member().sizeBits() == Integer.SIZE;
        boolean wide = bits instanceof Value.Constants constants && constants.value() >>> Integer.SIZE != 0;
        Refusal.unless(!(narrow && wide), bits.key() + " do not fit " + mask.key());
        return bits;
    }

    private static void require(Value value, boolean fits, String what) {
        if (!fits && !(value instanceof Value.Unseen)) {
            throw new Refusal(value.key() + " is no " + what);
        }
    }
}
