package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import org.jspecify.annotations.Nullable;

/** A {@code VkCommandBufferBeginInfo}. */
public final class BufferBegin {
    public final RenderingSymbols names;
    public final int flags;
    /** Null unless the buffer is a secondary one that continues a render pass instance, and the pointer is set. */
    public final @Nullable Inheritance inheritance;
    /** In the chain of the inheritance info of any secondary buffer. */
    public final TileShading tiles;

    private BufferBegin(RenderingSymbols names, ObjectLookup objects, long info, boolean isSecondary) {
        this.names = names;
        flags = Memory.int32(info + names.inheritanceOffsets.usage);
        long inherited = isSecondary ? Memory.int64(info + names.inheritanceOffsets.inheritance) : 0;
        inheritance = inherited != 0 && has(names.usageContinue) ? new Inheritance(names, objects, inherited) : null;
        tiles = inherited == 0 ? TileShading.NONE : TileShading.in(names, inherited);
    }

    /**
     * The struct in hand, if it begins a secondary buffer. Null for a primary one, which ignores the inheritance info;
     * and where the level is not known, which leaves the rule undecided.
     */
    public static @Nullable BufferBegin ofSecondary(CheckContext context) {
        Frame frame = context.frame();
        if (frame.view() instanceof BufferBegin known) {
            return known;
        }
        if (!isSecondary(context, context.commandBuffer())) {
            return null;
        }
        BufferBegin read =
                new BufferBegin(RenderingSymbols.of(context), context.objects()::find, frame.address(), true);
        frame.view(read);
        return read;
    }

    /** Whether the struct in hand has the flag that continues a render pass instance. */
    public static boolean asksToContinue(CheckContext context) {
        RenderingSymbols names = RenderingSymbols.of(context);
        return (Memory.int32(context.frame().address() + names.inheritanceOffsets.usage) & names.usageContinue) != 0;
    }

    /** What a buffer was last begun with. If that is not known, the rule is reported as undecided. */
    public static @Nullable BufferBegin of(CheckContext context, @Nullable TrackedObject buffer) {
        CommandBufferState state = buffer == null ? null : buffer.recording();
        StoredStruct info = state == null ? null : state.beginInfo;
        if (info == null) {
            context.undecided("it needs what a command buffer was begun with");
            return null;
        }
        BufferBegin known = info.kept(BufferBegin.class);
        // The copy has a null pointer where the inheritance info was ignored.
        return known != null
                ? known
                : info.keep(new BufferBegin(RenderingSymbols.of(context), info::referenced, info.address(), true));
    }

    /** Whether a buffer is known to be secondary. If its level is not known, the rule is reported as undecided. */
    public static boolean isSecondary(CheckContext context, @Nullable TrackedObject buffer) {
        RenderingSymbols names = RenderingSymbols.of(context);
        StoredStruct info = buffer == null ? null : buffer.createInfo();
        if (info == null) {
            context.undecided(names.commandBuffers.whyNeeded());
        }
        return info != null && Memory.int32(info.address() + names.inheritanceOffsets.level) == names.levelSecondary;
    }

    /** The converse of {@link #isSecondary}, which is false too where the level is not known. */
    public static boolean isPrimary(CheckContext context, @Nullable TrackedObject buffer) {
        return !isSecondary(context, buffer) && buffer != null && buffer.createInfo() != null;
    }

    public boolean has(long flag) {
        return (flags & flag) != 0;
    }
}
