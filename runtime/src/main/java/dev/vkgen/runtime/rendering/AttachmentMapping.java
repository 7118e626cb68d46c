package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.pass.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code VkRenderingAttachmentLocationInfo} or {@code VkRenderingInputAttachmentIndexInfo}, or its default. */
public final class AttachmentMapping {
    /** The {@link #depth} or {@link #stencil} of a null pointer, which maps to an input with no index. */
    public static final long NO_INDEX = -1;

    /** Each colour attachment keeps its index. */
    public static final AttachmentMapping DEFAULT = new AttachmentMapping(0, List.of(), NO_INDEX, NO_INDEX, true);

    public final long colorCount;
    /** Empty for a null pointer, which leaves each attachment its index. */
    public final List<Integer> colors;

    public final long depth;
    public final long stencil;
    private final boolean isReadable;

    private AttachmentMapping(long colorCount, List<Integer> colors, long depth, long stencil, boolean isReadable) {
        this.colorCount = colorCount;
        this.colors = colors;
        this.depth = depth;
        this.stencil = stencil;
        this.isReadable = isReadable;
    }

    /** Reads a {@code VkRenderingAttachmentLocationInfo}; the default for the address 0. */
    public static AttachmentMapping locations(RenderingSymbols names, long info) {
        return info == 0 ? DEFAULT : read(names.renderingOffsets.locations, info, NO_INDEX, NO_INDEX);
    }

    /** Reads a {@code VkRenderingInputAttachmentIndexInfo}; the default for the address 0. */
    public static AttachmentMapping inputIndices(RenderingSymbols names, long info) {
        RenderingOffsets at = names.renderingOffsets;
        return info == 0
                ? DEFAULT
                : read(at.inputIndices, info, pointee(info + at.depthInputIndex), pointee(info + at.stencilInputIndex));
    }

    /** The view of a stored copy of either struct; the default for null. */
    public static AttachmentMapping of(RenderingSymbols names, @Nullable StoredStruct info) {
        if (info == null) {
            return DEFAULT;
        }
        AttachmentMapping known = info.kept(AttachmentMapping.class);
        if (known != null) {
            return known;
        }
        boolean isLocations = names.renderingOffsets.locationInfo.is(info.type());
        return info.keep(isLocations ? locations(names, info.address()) : inputIndices(names, info.address()));
    }

    /** Whether its array could be read. If not, the rule is reported as undecided. */
    public boolean require(CheckContext context) {
        if (!isReadable) {
            context.undecided(Span.UNREADABLE);
        }
        return isReadable;
    }

    /** What a colour attachment is mapped to. */
    public int color(int attachment) {
        return attachment >= 0 && attachment < colors.size() ? colors.get(attachment) : attachment;
    }

    private static AttachmentMapping read(Span span, long info, long depth, long stencil) {
        return new AttachmentMapping(
                span.count(info),
                span.numbers(info),
                depth,
                stencil,
                span.pointer(info) == 0 || span.length(info) >= 0);
    }

    private static long pointee(long pointer) {
        long address = Memory.int64(pointer);
        return address == 0 ? NO_INDEX : Memory.uint32(address);
    }
}
