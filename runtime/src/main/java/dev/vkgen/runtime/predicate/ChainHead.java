package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;

/** What compiled sentences ask of the {@code pNext} chain that a struct heads or stands in. */
public final class ChainHead {
    private ChainHead() {}

    /** The address of the struct whose chain holds the one in hand; its own if it is in none. */
    public static long head(CheckContext context) {
        Frame frame = context.frame();
        Frame parent = frame.parent();
        return parent != null && frame.isChained() ? parent.address() : frame.address();
    }

    /** Whether the validator came by the head of the chain. If not, the rule in hand is reported as undecided. */
    public static boolean requireHead(CheckContext context) {
        return Prerequisites.require(
                context, context.frame().parent() != null, "needs the struct whose pNext chain holds this one");
    }

    /** The 64-bit mask at an offset in a chained struct; without that struct, the 32-bit mask that it replaces. */
    public static long mask(long head, int sType, int offset, int own) {
        long replacement = NextChain.find(head, sType);
        return replacement == 0 ? Integer.toUnsignedLong(own) : Memory.int64(replacement + offset);
    }
}
