package dev.vkgen.runtime.use;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;

/**
 * Whether Vulkan reads a member or a chained struct. The walk, the tracker's copies and stubs all ask here. Get one
 * once and keep it. A member that the registry leaves to explicit rules, and that nothing here describes, is never read.
 */
public final class PointerUse {
    private static final PointerUse ALWAYS = new PointerUse(Condition.ALWAYS, "");

    private final Condition condition;
    private final String whyUnknown;

    /** What one input says. */
    public enum Use {
        USED,
        /** It may be garbage. */
        IGNORED,
        /** The input cannot tell, so it is not read. */
        UNKNOWN
    }

    private PointerUse(Condition condition, String whyUnknown) {
        this.condition = condition;
        this.whyUnknown = whyUnknown;
    }

    /** Of a member of a struct, or a parameter of a command. An output is used if Vulkan writes to it. */
    public static PointerUse of(StructType owner, Field member) {
        MemberConditions members = MemberConditions.of(owner);
        Condition condition = members.of(member);
        if (condition == null && owner.isUnion() && member.pointers() > 0 && !member.isConditional()) {
            return new PointerUse(
                    (context, union) -> context.frame().root().type().equals(owner) ? Answer.UNKNOWN : Answer.YES,
                    "a union alone does not say which of its arms is active");
        }
        if (condition == null) {
            return member.isConditional() && member.pointers() > 0
                    ? new PointerUse(Condition.UNTOLD, members.whyUnknown())
                    : ALWAYS;
        }
        return new PointerUse(
                member.pointers() > 0 || owner.isUnion() ? condition : usedIfAlone(condition), members.whyUnknown());
    }

    /**
     * Of a struct in the chain of another. It is safe to read, so it is left out only if it is surely ignored and has
     * pointers. Otherwise its rules run, and {@link IgnoredMembers} makes those that it breaks undecided.
     */
    public static PointerUse ofChained(StructType head, StructType chained) {
        Condition whole = MemberConditions.of(chained).ofWhole();
        if (whole == null || chained.fields().stream().noneMatch(field -> field.pointers() > 0 && !field.isLink())) {
            return ALWAYS;
        }
        return new PointerUse(
                (context, struct) -> Answer.of(whole.in(context, NextChain.find(struct, chained.sType())) != Answer.NO),
                "");
    }

    /** A value is safe to read, and whoever validates a state struct outside its pipeline asks about its values. */
    private static Condition usedIfAlone(Condition condition) {
        return (context, struct) -> {
            Answer used = condition.in(context, struct);
            return used == Answer.UNKNOWN && GraphicsPipeline.frameOf(context) == null ? Answer.YES : used;
        };
    }

    /** Whether {@link #in} is {@link Use#USED} for every input. */
    public boolean isAlways() {
        return Condition.ALWAYS.equals(condition);
    }

    /**
     * Asks for the owner, or the head of the chain, at an address. The context's frame is at that struct or at one
     * that leads to it.
     */
    public Use in(CheckContext context, long owner) {
        Answer used = condition.in(context, owner);
        return used == Answer.YES ? Use.USED : used == Answer.NO ? Use.IGNORED : Use.UNKNOWN;
    }

    /** Why the input may not tell, as the reason of an open rule. */
    public String whyUnknown() {
        return whyUnknown;
    }
}
