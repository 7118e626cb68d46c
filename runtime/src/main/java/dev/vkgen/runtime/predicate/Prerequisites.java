package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;

/** What a compiled sentence must know before it can go on. Where it cannot, the rule is reported as undecided. */
public final class Prerequisites {
    private Prerequisites() {}

    /** Gives {@code known} back. */
    public static boolean require(CheckContext context, boolean known, String reason) {
        if (!known) {
            context.undecided(reason);
        }
        return known;
    }

    /** Whether what {@link FormatSupport#features} gave is known. */
    public static boolean formatFeatures(CheckContext context, long features) {
        return require(context, features != FormatSupport.UNKNOWN, FormatSupport.MISSING);
    }

    /** Like {@link Pointers#canRead}, within loops of so many rounds in all, whose work it keeps bounded. */
    public static boolean canReread(CheckContext context, long elements, long count, long rounds) {
        boolean tooMuch = Memory.isReadable(elements, count) && count * rounds > Memory.MAX_TOTAL;
        return require(context, !tooMuch, "the arrays are too long to read together")
                && Pointers.canRead(context, elements, count);
    }
}
