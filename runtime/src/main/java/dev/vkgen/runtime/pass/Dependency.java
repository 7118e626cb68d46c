package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import org.jspecify.annotations.Nullable;

/** A subpass dependency in either version. */
public final class Dependency {
    public final Pass pass;
    public final int index;
    public final int srcSubpass;
    public final int dstSubpass;
    public final int flags;

    /** Whether a {@code VkMemoryBarrier2} is chained. Its masks then count, and the dependency's own are ignored. */
    public final boolean hasBarrier;

    /** The stages that count. */
    public final long srcStages;

    public final long dstStages;

    /** The dependency's own access masks. */
    public final long srcAccesses;

    public final long dstAccesses;

    @Nullable
    Dependency nextIncoming;

    private final long address;

    Dependency(Pass pass, int index, long address) {
        PassVersionOffsets at = pass.at;
        ChainedStructOffsets chained = pass.names.extensions;
        this.pass = pass;
        this.index = index;
        this.address = address;
        srcSubpass = Memory.int32(address + at.srcSubpass);
        dstSubpass = Memory.int32(address + at.dstSubpass);
        flags = Memory.int32(address + at.dependencyFlags);
        long barrier = at.second ? chained.barrier.in(address) : 0;
        hasBarrier = barrier != 0;
        srcStages =
                hasBarrier ? Memory.int64(barrier + chained.srcStageMask) : Memory.uint32(address + at.srcStageMask);
        dstStages =
                hasBarrier ? Memory.int64(barrier + chained.dstStageMask) : Memory.uint32(address + at.dstStageMask);
        srcAccesses = Memory.uint32(address + at.srcAccessMask);
        dstAccesses = Memory.uint32(address + at.dstAccessMask);
    }

    /** The dependency that the struct in hand is. */
    public static Dependency of(CheckContext context) {
        Frame frame = context.frame();
        return frame.view() instanceof Dependency known ? known : Locator.dependency(frame);
    }

    /** The next in the list that {@link Subpass#incoming} starts. */
    public @Nullable Dependency nextIncoming() {
        return nextIncoming;
    }

    /** The source or destination accesses that count. */
    public long accessesInEffect(boolean ofSource) {
        ChainedStructOffsets chained = pass.names.extensions;
        if (hasBarrier) {
            return Memory.int64(
                    chained.barrier.in(address) + (ofSource ? chained.srcAccessMask : chained.dstAccessMask));
        }
        return ofSource ? srcAccesses : dstAccesses;
    }

    /** Its own, or for version 1 that of the pass's multiview struct. */
    public int viewOffset() {
        Masks offsets = pass.chain.viewOffsets;
        return pass.at.second
                ? Memory.int32(address + pass.at.viewOffset)
                : index < offsets.length() ? offsets.get(index) : 0;
    }

    public String viewOffsetPath() {
        return pass.at.second ? path("viewOffset") : pass.names.extensions.viewOffsetsPath + "[" + index + "]";
    }

    /** Whether it leads from a subpass to that same subpass. */
    public boolean isSelf() {
        return srcSubpass == dstSubpass && srcSubpass != pass.names.external;
    }

    /** The path of one of its members from the pass, or from itself if it stands alone. */
    public String path(String member) {
        return pass.isGiven ? "pDependencies[" + index + "]." + member : member;
    }

    /** The path of the stage or access mask that counts. */
    public String stagePath(String member) {
        return path(hasBarrier ? pass.names.extensions.barrier.step() + "." + member : member);
    }
}
