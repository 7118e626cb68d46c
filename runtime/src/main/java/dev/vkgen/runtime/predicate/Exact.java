package dev.vkgen.runtime.predicate;

/**
 * Integer arithmetic that never wraps. An operand may be {@link Unknown}, and then so is the result. A number of
 * 2<sup>63</sup> or more is unknown too, but for being greater than all others.
 */
public final class Exact {
    private static final long HUGE = Unknown.because("a number is too large to calculate with");
    private static final long UNDEFINED = Unknown.because("a calculation is out of range");
    private static final long BY_ZERO = Unknown.because("a divisor is zero");

    private Exact() {}

    /** An unsigned 64-bit number. */
    public static long unsigned(long bits) {
        return bits < 0 ? HUGE : bits;
    }

    /** Known only if a divisor is not zero. */
    public static long divisor(boolean isNonZero) {
        return isNonZero ? 1 : BY_ZERO;
    }

    /** Negative, zero or positive, as the first is less, equal or greater. */
    public static long compare(long a, long b) {
        if (Unknown.is(a) || Unknown.is(b)) {
            return a == HUGE && !Unknown.is(b) ? 1 : b == HUGE && !Unknown.is(a) ? -1 : unknown(a, b);
        }
        return Long.compare(a, b);
    }

    public static long add(long a, long b) {
        if (Unknown.is(a) || Unknown.is(b)) {
            return (a == HUGE || a >= 0) && (b == HUGE || b >= 0) ? HUGE : unknown(a, b);
        }
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) >= 0 ? sum : a > 0 ? HUGE : UNDEFINED;
    }

    public static long subtract(long a, long b) {
        return Unknown.is(a) || Unknown.is(b) || b == Long.MIN_VALUE ? unknown(a, b) : add(a, -b);
    }

    public static long multiply(long a, long b) {
        if (Unknown.is(a) || Unknown.is(b)) {
            return (a == HUGE || a > 0) && (b == HUGE || b > 0) ? HUGE : unknown(a, b);
        }
        long product = a * b;
        return Math.multiplyHigh(a, b) == product >> 63 ? product : (a < 0) == (b < 0) ? HUGE : UNDEFINED;
    }

    /** Rounds down. */
    public static long divide(long a, long b) {
        return Unknown.is(a) || Unknown.is(b) ? unknown(a, b) : b == 0 ? BY_ZERO : Math.floorDiv(a, b);
    }

    /** Rounds up. */
    public static long ceilDiv(long a, long b) {
        return Unknown.is(a) || Unknown.is(b) ? unknown(a, b) : b == 0 ? BY_ZERO : Math.ceilDiv(a, b);
    }

    public static long remainder(long a, long b) {
        return Unknown.is(a) || Unknown.is(b) ? unknown(a, b) : b == 0 ? BY_ZERO : Math.floorMod(a, b);
    }

    public static long min(long a, long b) {
        long order = compare(a, b);
        return Unknown.is(order) ? order : order < 0 ? a : b;
    }

    public static long max(long a, long b) {
        long order = compare(a, b);
        return Unknown.is(order) ? order : order > 0 ? a : b;
    }

    public static long shiftLeft(long a, long bits) {
        return bits < 0 ? unknown(a, bits) : multiply(a, bits < Long.SIZE - 1 ? 1L << bits : HUGE);
    }

    public static long shiftRight(long a, long bits) {
        return Unknown.is(a) || bits < 0 ? unknown(a, bits) : a >> Math.min(bits, Long.SIZE - 1);
    }

    /** The union of two masks. */
    public static long bitOr(long a, long b) {
        return Unknown.is(a) || Unknown.is(b) ? unknown(a, b) : a | b;
    }

    /** A number as a finding shows it. */
    public static String text(long number) {
        return number == HUGE ? "2^63 or more" : Unknown.is(number) ? "unknown" : Long.toString(number);
    }

    /** Why a result is unknown. It is never {@link #HUGE}, which would claim that it is large. */
    private static long unknown(long a, long b) {
        return Unknown.is(a) && a != HUGE ? a : Unknown.is(b) && b != HUGE ? b : UNDEFINED;
    }

    /** The same number, but that one which is too large is no longer known to be large. */
    public static long plain(long number) {
        return number == HUGE ? UNDEFINED : number;
    }
}
