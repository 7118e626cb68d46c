package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Span;
import dev.vkgen.runtime.support.Catalog;
import java.util.ArrayList;
import java.util.List;

/** The arguments of {@code vkCmdClearAttachments}. An array that cannot be read counts as empty. */
public final class ClearCall {
    public final RenderingSymbols names;
    private final List<Cleared> attachments = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final boolean isWhole;

    /** A {@code VkClearAttachment}. */
    public record Cleared(int index, long aspects, long colorAttachment) {
        public String path(String member) {
            return "pAttachments[" + index + "]." + member;
        }
    }

    /** A {@code VkClearRect}. */
    public record Region(Area area, long baseLayer, long layerCount) {
        public String path(String member) {
            return area.path() + "." + member;
        }
    }

    static final class Offsets {
        final Span attachments;
        final Span rects;
        final int aspectMask;
        final int colorAttachment;
        final int rect;
        final int baseArrayLayer;
        final int layerCount;

        Offsets(Catalog catalog) {
            MemberOffsets call = new MemberOffsets(catalog.command("vkCmdClearAttachments"));
            attachments = call.span("attachmentCount", "pAttachments");
            rects = call.span("rectCount", "pRects");
            MemberOffsets attachment = MemberOffsets.of(catalog, "VkClearAttachment");
            aspectMask = attachment.offset("aspectMask");
            colorAttachment = attachment.offset("colorAttachment");
            MemberOffsets region = MemberOffsets.of(catalog, "VkClearRect");
            rect = region.offset("rect");
            baseArrayLayer = region.offset("baseArrayLayer");
            layerCount = region.offset("layerCount");
        }
    }

    private ClearCall(RenderingSymbols names, long call) {
        Offsets at = names.clearOffsets;
        this.names = names;
        isWhole = at.attachments.length(call) >= 0 && at.rects.length(call) >= 0;
        for (int i = 0; i < at.attachments.length(call); i++) {
            long element = at.attachments.element(call, i);
            attachments.add(new Cleared(
                    i, Memory.uint32(element + at.aspectMask), Memory.uint32(element + at.colorAttachment)));
        }
        for (int i = 0; i < at.rects.length(call); i++) {
            long element = at.rects.element(call, i);
            regions.add(new Region(
                    Area.at(names, element + at.rect, "pRects", i),
                    Memory.uint32(element + at.baseArrayLayer),
                    Memory.uint32(element + at.layerCount)));
        }
    }

    /** The call in hand. If not all of it can be read, the rule is reported as undecided. */
    public static ClearCall of(CheckContext context) {
        Frame frame = context.frame();
        ClearCall call = frame.view() instanceof ClearCall known
                ? known
                : new ClearCall(RenderingSymbols.of(context), frame.address());
        frame.view(call);
        if (!call.isWhole) {
            context.undecided(Span.UNREADABLE);
        }
        return call;
    }

    public List<Cleared> attachments() {
        return attachments;
    }

    public List<Region> regions() {
        return regions;
    }
}
