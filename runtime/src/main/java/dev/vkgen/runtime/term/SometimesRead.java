package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.use.PointerUse;
import org.jspecify.annotations.Nullable;

/** A pointer that Vulkan reads only under some conditions, and that may otherwise be garbage. */
public final class SometimesRead {
    private final @Nullable PointerUse use;
    private final long ignored;
    private final long untold;

    /** One in a struct that was not generated is never known to be read. */
    public SometimesRead(Catalog catalog, String owner, String member) {
        StructType type = owner.startsWith("vk") ? catalog.command(owner) : catalog.struct(owner);
        Field field = type == null ? null : type.field(member);
        use = type == null || field == null ? null : PointerUse.of(type, field);
        ignored = Unknown.because(member + " is ignored");
        untold = Unknown.because(use == null ? owner + " was not generated" : use.whyUnknown());
    }

    /** The pointer if it is null or is read; else unknown. The holder is the address of the struct that has it. */
    public long ifUsed(CheckContext context, long holder, long pointer) {
        if (pointer == 0 || use == null) {
            return pointer == 0 ? 0 : untold;
        }
        return switch (use.in(context, holder)) {
            case USED -> pointer;
            case IGNORED -> ignored;
            case UNKNOWN -> untold;
        };
    }

    /** Whether the pointer is known to be read. If the input cannot tell, the rule in hand is reported as undecided. */
    public boolean isUsed(CheckContext context, long holder) {
        PointerUse.Use answer = use == null ? PointerUse.Use.UNKNOWN : use.in(context, holder);
        return answer == PointerUse.Use.UNKNOWN ? Unknown.require(context, untold) : answer == PointerUse.Use.USED;
    }
}
