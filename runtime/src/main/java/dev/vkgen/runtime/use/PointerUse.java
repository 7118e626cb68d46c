package dev.vkgen.runtime.use;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;

/**
 * Whether Vulkan reads a member or a chained struct. The walk, the tracker's copies and stubs all ask here. Get one
 * once and keep it.
 */
public final class PointerUse {
    private static final PointerUse ALWAYS = new PointerUse(Use.USED);
    private static final PointerUse UNTOLD = new PointerUse(Use.UNKNOWN);

    private final Use use;

    /** What one input says. */
    public enum Use {
        USED,
        /** It may be garbage. */
        IGNORED,
        /** The input cannot tell, so it is not read. */
        UNKNOWN
    }

    private PointerUse(Use use) {
        this.use = use;
    }

    /** Of a member of a struct, or a parameter of a command. An output is used if Vulkan writes to it. */
    public static PointerUse of(StructType owner, Field member) {
        return member.isConditional() ? UNTOLD : ALWAYS;
    }

    /** Of a struct in the chain of another. */
    public static PointerUse ofChained(StructType head, StructType chained) {
        return ALWAYS;
    }

    /** Whether {@link #in} is {@link Use#USED} for every input. */
    public boolean isAlways() {
        return use == Use.USED;
    }

    /**
     * Asks for the owner, or the head of the chain, at an address. The context's frame is at that struct or at one
     * that leads to it.
     */
    public Use in(CheckContext context, long owner) {
        return use;
    }

    /** Why the input may not tell, as the reason of an open rule. */
    public String whyUnknown() {
        return "the input does not show whether its pointer is used";
    }
}
