package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;

/** Guards the arrays that compiled sentences go through, and bounds their work. What fails is {@link Unknown}. */
public final class Elements {
    private static final long MISSING = Unknown.because("an array is missing");
    private static final long TOO_LONG = Unknown.because("an array is too long to read");
    private static final long TOO_MANY = Unknown.because("the arrays are too long to read together");
    private static final long BEYOND = Unknown.because("an index lies outside its array");

    private Elements() {}

    /**
     * The number of elements, if they may be read.
     *
     * @param elements may be unknown
     * @param rounds how often the loops around it repeat this
     */
    public static long count(CheckContext context, long elements, long count, long rounds) {
        if (count == 0) {
            return 0;
        }
        if (Unknown.is(elements)) {
            return elements;
        }
        return elements == 0 ? MISSING : count < 0 ? TOO_LONG : rounds(context, count, rounds);
    }

    /** Likewise for an array that may be left out whatever its count, and then has no elements. */
    public static long countIfAny(CheckContext context, long elements, long count, long rounds) {
        return elements == 0 ? 0 : count(context, elements, count, rounds);
    }

    /** The rounds of a loop, if there are few enough within loops of so many rounds in all. */
    public static long rounds(CheckContext context, long count, long rounds) {
        if (count <= 0) {
            return Unknown.is(count) ? Exact.plain(count) : 0;
        }
        if (count > Memory.MAX_ELEMENTS) {
            return TOO_LONG;
        }
        if (count * rounds > Memory.MAX_TOTAL) {
            return TOO_MANY;
        }
        context.countReads(count);
        return count;
    }

    /** The address of one element. */
    public static long at(long elements, long count, long index, int stride) {
        if (index < 0 || Long.compareUnsigned(index, count) >= 0) {
            return BEYOND;
        }
        return Memory.isReadable(elements, count) ? elements + index * stride : elements == 0 ? MISSING : TOO_LONG;
    }
}
