package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.rendering.BufferBegin;
import dev.vkgen.runtime.rendering.Inheritance;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import org.jspecify.annotations.Nullable;

/**
 * A buffer that {@code vkCmdExecuteCommands} is given.
 *
 * @param buffer null if it is not known
 */
record Secondary(int index, @Nullable TrackedObject buffer) {
    /** Those of the call in hand. */
    static Secondary[] each(CheckContext context) {
        if (context.frame().view() instanceof Secondary[] known && known.length > 0) {
            return known;
        }
        ObjectType type = RenderingSymbols.of(context).commandBuffers;
        long[] handles = StructInHand.elements(context, "pCommandBuffers");
        Secondary[] all = new Secondary[handles.length];
        for (int i = 0; i < all.length; i++) {
            all[i] = new Secondary(i, context.objects().find(type, Memory.int64(handles[i])));
        }
        context.frame().view(all);
        return all;
    }

    /** What it was begun with. Null if that is not known, which leaves the rule undecided. */
    @Nullable
    BufferBegin begin(CheckContext context) {
        return BufferBegin.of(context, buffer);
    }

    /** Like {@link #begin}, and null too if it continues no render pass instance, which another rule reports. */
    @Nullable
    Inheritance inheritance(CheckContext context) {
        BufferBegin begin = begin(context);
        if (begin != null && begin.inheritance == null && begin.has(begin.names.usageContinue)) {
            context.undecided("it needs the inheritance info of a command buffer");
        }
        return begin == null ? null : begin.inheritance;
    }

    String path() {
        return "pCommandBuffers[" + index + "]";
    }

    /** The path of a member of its inheritance info. */
    String inherited(String member) {
        return path() + "->pBeginInfo.pInheritanceInfo." + member;
    }

    /** A fault in the flags that it was begun with. */
    Context.Violation usageFault(CheckContext context) {
        return context.violation(path()).member(path() + "->pBeginInfo.flags");
    }

    /** A fault in a member of its inheritance info. */
    Context.Violation fault(CheckContext context, String member) {
        return context.violation(path()).member(inherited(member));
    }
}
