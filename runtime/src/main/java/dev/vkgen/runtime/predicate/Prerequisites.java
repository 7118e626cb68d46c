package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;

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
}
