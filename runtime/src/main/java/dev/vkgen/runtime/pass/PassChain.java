package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;

/** What the structs chained to a render pass say, with the version 2 members that replace them. */
public final class PassChain {
    private static final InputAspect[] NO_ASPECTS = {};

    /** Whether a {@code VkRenderPassMultiviewCreateInfo} is chained to a version 1 pass. */
    public final boolean hasMultiview;

    public final Masks viewMasks;
    public final Masks viewOffsets;

    /** From the multiview struct, or for version 2 from the create info. */
    public final Masks correlationMasks;

    public final InputAspect[] inputAspects;

    /** The fragment density map's attachment; {@code VK_ATTACHMENT_UNUSED} also where no struct is chained. */
    public final int densityMap;

    /** From the tile shading struct; 0 where none is chained. */
    public final int tileFlags;

    public final int apronWidth;
    public final int apronHeight;

    private final ChainedStructOffsets offsets;
    private final String correlationMasksPath;

    PassChain(Pass pass, long info) {
        offsets = pass.names.extensions;
        boolean extended = info != 0 && NextChain.next(info) != 0;
        boolean first = extended && !pass.at.second;

        long multiview = first ? offsets.multiview.in(info) : 0;
        hasMultiview = multiview != 0;
        viewMasks = masks(pass, offsets.viewMasks, multiview, offsets.viewMasksPath);
        viewOffsets = masks(pass, offsets.viewOffsets, multiview, offsets.viewOffsetsPath);
        correlationMasksPath = pass.at.second ? "pCorrelatedViewMasks" : offsets.correlationMasksPath;
        correlationMasks = pass.at.second
                ? masks(pass, pass.at.correlatedViewMasks, info, correlationMasksPath)
                : masks(pass, offsets.correlationMasks, multiview, correlationMasksPath);

        long aspects = first ? offsets.inputAspects.in(info) : 0;
        inputAspects = aspects == 0 ? NO_ASPECTS : readAspects(pass, aspects);

        long density = extended ? offsets.density.in(info) : 0;
        densityMap = density == 0
                ? pass.names.unused
                : DensityMap.at(pass.names, density).attachment();
        long tiles = extended ? offsets.tileShading.in(info) : 0;
        tileFlags = tiles == 0 ? 0 : Memory.int32(tiles + offsets.tileFlags);
        apronWidth = tiles == 0 ? 0 : Memory.int32(tiles + offsets.apronWidth);
        apronHeight = tiles == 0 ? 0 : Memory.int32(tiles + offsets.apronHeight);
    }

    public String multiviewPath(String member) {
        return offsets.multiview.step() + "." + member;
    }

    public String aspectPath(InputAspect aspect, String member) {
        return offsets.inputAspects.step() + ".pAspectReferences[" + aspect.position() + "]." + member;
    }

    public String correlationMasksPath() {
        return correlationMasksPath;
    }

    public String densityPath() {
        return offsets.density.step() + ".fragmentDensityMapAttachment.attachment";
    }

    public String tilePath(String member) {
        return offsets.tileShading.step() + "." + member;
    }

    private static Masks masks(Pass pass, Span span, long struct, String path) {
        long count = struct == 0 ? 0 : span.count(struct);
        if (count == 0) {
            return Masks.NONE;
        }
        long start = span.pointer(struct);
        return new Masks(start, count, pass.admit(start, count) ? (int) count : 0, path);
    }

    private InputAspect[] readAspects(Pass pass, long struct) {
        long count = offsets.aspectReferences.count(struct);
        long start = offsets.aspectReferences.pointer(struct);
        InputAspect[] aspects = new InputAspect[pass.admit(start, count) ? (int) count : 0];
        for (int i = 0; i < aspects.length; i++) {
            long address = start + (long) i * offsets.aspectReferences.stride();
            aspects[i] = new InputAspect(
                    i,
                    Memory.int32(address + offsets.aspectSubpass),
                    Memory.int32(address + offsets.aspectInput),
                    Memory.int32(address + offsets.aspectMask));
        }
        return aspects;
    }
}
