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
    private final Catalog catalog;
    private final String owner;
    private final String member;

    /**
     * Made on first use, because the class that holds this may also hold the owner's type, and is not ready before then.
     * Threads may race: its state is in final fields.
     */
    private @Nullable Resolved resolved;

    private record Resolved(@Nullable PointerUse use, long ignored, long untold) {}

    /** One in a struct that was not generated is never known to be read. */
    public SometimesRead(Catalog catalog, String owner, String member) {
        this.catalog = catalog;
        this.owner = owner;
        this.member = member;
    }

    /** The pointer if it is null or is read; else unknown. The holder is the address of the struct that has it. */
    public long ifUsed(CheckContext context, long holder, long pointer) {
        if (pointer == 0) {
            return 0;
        }
        return switch (use(context, holder)) {
            case USED -> pointer;
            case IGNORED -> resolved().ignored;
            case UNKNOWN -> resolved().untold;
        };
    }

    /** Whether the pointer is known to be read. If the input cannot tell, the rule in hand is reported as undecided. */
    public boolean isUsed(CheckContext context, long holder) {
        PointerUse.Use answer = use(context, holder);
        return answer == PointerUse.Use.UNKNOWN
                ? Unknown.require(context, resolved().untold)
                : answer == PointerUse.Use.USED;
    }

    private PointerUse.Use use(CheckContext context, long holder) {
        PointerUse use = resolved().use;
        return use == null ? PointerUse.Use.UNKNOWN : use.in(context, holder);
    }

    private Resolved resolved() {
        Resolved known = resolved;
        if (known == null) {
            StructType type = owner.startsWith("vk") ? catalog.command(owner) : catalog.struct(owner);
            Field field = type == null ? null : type.field(member);
            PointerUse use = type == null || field == null ? null : PointerUse.of(type, field);
            known = new Resolved(
                    use,
                    Unknown.because(member + " is ignored"),
                    Unknown.because(use == null ? owner + " was not generated" : use.whyUnknown()));
            resolved = known;
        }
        return known;
    }
}
