package dev.vkgen.runtime.predicate;

/** Three-valued logic on {@code long}s: true, false, or an {@link Unknown}. */
public final class Truth {
    public static final long FALSE = 0;
    public static final long TRUE = 1;

    private Truth() {}

    public static long of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static long and(long a, long b) {
        return a == TRUE || b == FALSE ? b : a;
    }

    public static long or(long a, long b) {
        return a == FALSE || b == TRUE ? b : a;
    }
}
