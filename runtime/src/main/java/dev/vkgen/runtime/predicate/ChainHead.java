package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;

/** What compiled sentences ask of the {@code pNext} chain that a struct heads or stands in, and of the structs around it. */
public final class ChainHead {
    private ChainHead() {}

    /** The address of the struct whose chain holds the one in hand; its own if it is in none. */
    public static long head(CheckContext context) {
        Frame frame = context.frame();
        Frame parent = frame.parent();
        return parent != null && frame.isChained() ? parent.address() : frame.address();
    }

    /** Likewise, but {@link Unknown} unless the validator came by the head of the chain. */
    public static long knownHead(CheckContext context) {
        return context.frame().parent() != null
                ? head(context)
                : Unknown.because("needs the struct whose pNext chain holds this one");
    }

    /** The address of the nearest struct or call of a type through which the validator came; else {@link Unknown}. */
    public static long enclosing(CheckContext context, String type, String whyUnknown) {
        return Unknown.ifNull(enclosingOrNull(context, type, whyUnknown), whyUnknown);
    }

    /** Likewise, but 0 where the whole call is seen and has none. */
    public static long enclosingOrNull(CheckContext context, String type, String whyUnknown) {
        for (Frame outer = context.frame().parent(); outer != null; outer = outer.parent()) {
            if (outer.type().name().equals(type)) {
                return outer.address();
            }
        }
        return context.frame().root().type().name().startsWith("vk") ? 0 : Unknown.because(whyUnknown);
    }

    /** The 64-bit mask at an offset in a chained struct; without that struct, the 32-bit mask that it replaces. */
    public static long mask(long head, int sType, int offset, int own) {
        long replacement = NextChain.find(head, sType);
        return replacement == 0 ? Integer.toUnsignedLong(own) : Memory.int64(replacement + offset);
    }
}
