package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.pass.Constants;
import dev.vkgen.runtime.pass.MemberOffsets;
import org.jspecify.annotations.Nullable;

/** What the pool of a command buffer was created with. */
public record CommandPool(long queueFamilyIndex, boolean isProtected) {
    /** Null if the buffer or its pool is not known, which leaves the rule undecided. */
    public static @Nullable CommandPool of(CheckContext context, @Nullable TrackedObject buffer) {
        TrackedObject pool = buffer == null ? null : buffer.owner();
        StoredStruct info = pool == null ? null : pool.createInfo();
        if (info == null) {
            context.undecided("it needs the pool of a command buffer");
            return null;
        }
        CommandPool known = info.kept(CommandPool.class);
        if (known != null) {
            return known;
        }
        MemberOffsets at = new MemberOffsets(info.type());
        long flag = Constants.of(info.type().catalog(), "VkCommandPoolCreateFlagBits", "VK_COMMAND_POOL_CREATE_")
                .bits("PROTECTED_BIT");
        return info.keep(new CommandPool(
                Memory.uint32(info.address() + at.offset("queueFamilyIndex")),
                (Memory.uint32(info.address() + at.offset("flags")) & flag) != 0));
    }
}
