package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.memory.Chain;
import dev.vkgen.runtime.memory.Memory;

/** What compiled sentences ask of the {@code pNext} chain that a struct heads or stands in. */
public final class Chains {
    private Chains() {}

    /** The address of the struct whose chain holds the one in hand; its own if it is in none. */
    public static long head(Context context) {
        Frame frame = ((Run) context).frame();
        Frame parent = frame.parent();
        return parent != null && frame.isChained() ? parent.address() : frame.address();
    }

    /** Whether the validator came by the head of the chain. If not, the rule in hand is reported as undecided. */
    public static boolean requireHead(Context context) {
        return Premises.require(
                context, ((Run) context).frame().parent() != null, "needs the struct whose pNext chain holds this one");
    }

    /** The 64-bit mask at an offset in a chained struct; without that struct, the 32-bit mask that it replaces. */
    public static long mask(long head, int sType, int offset, int own) {
        long replacement = Chain.find(head, sType);
        return replacement == 0 ? Integer.toUnsignedLong(own) : Memory.int64(replacement + offset);
    }
}
