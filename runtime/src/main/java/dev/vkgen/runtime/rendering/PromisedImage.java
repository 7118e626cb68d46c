package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Span;
import java.util.List;

/** What an imageless framebuffer says of the view that an attachment will have. */
public final class PromisedImage {
    public final int index;
    public final long flags;
    public final long usage;
    public final long width;
    public final long height;
    public final long layerCount;
    public final long viewFormatCount;
    /** Empty if they cannot be read. */
    public final List<Integer> viewFormats;

    private final MemberOffsets holder;
    private final String flagsMember;
    private final String usageMember;

    PromisedImage(RenderingSymbols names, int index, long address) {
        ImageOffsets at = names.imageOffsets;
        holder = names.beginOffsets.promises;
        this.index = index;
        flagsMember = at.promisedFlags.path(address);
        usageMember = at.promisedUsage.path(address);
        flags = at.promisedFlags.read(address);
        usage = at.promisedUsage.read(address);
        width = Memory.uint32(address + at.promisedWidth);
        height = Memory.uint32(address + at.promisedHeight);
        layerCount = Memory.uint32(address + at.promisedLayers);
        viewFormatCount = at.promisedFormats.count(address);
        viewFormats = at.promisedFormats.numbers(address);
    }

    public long size(Axis axis) {
        return axis.pick(width, height);
    }

    /** Whether {@link #viewFormats} could be read. If not, the rule is reported as undecided. */
    public boolean requireFormats(CheckContext context) {
        if (viewFormats.size() != viewFormatCount) {
            context.undecided(Span.UNREADABLE);
        }
        return viewFormats.size() == viewFormatCount;
    }

    /** The path of one of its members from the framebuffer's create info. */
    public String path(String member) {
        return holder.step() + ".pAttachmentImageInfos[" + index + "]." + member;
    }

    public String flagsPath() {
        return path(flagsMember);
    }

    public String usagePath() {
        return path(usageMember);
    }
}
