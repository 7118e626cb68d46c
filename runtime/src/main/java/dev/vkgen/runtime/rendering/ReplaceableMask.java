package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;

/** A 32-bit mask in a struct, which a chained struct may replace with a 64-bit one. */
record ReplaceableMask(String member, int offset, MemberOffsets wide, int wideOffset) {
    static ReplaceableMask of(MemberOffsets owner, String member, MemberOffsets wide) {
        return new ReplaceableMask(member, owner.offset(member), wide, wide.offset(member));
    }

    long read(long owner) {
        long chained = wide.in(owner);
        return chained != 0 ? Memory.int64(chained + wideOffset) : Memory.uint32(owner + offset);
    }

    /** The path of the mask that counts. */
    String path(long owner) {
        return wide.in(owner) != 0 ? wide.step() + "." + member : member;
    }
}
