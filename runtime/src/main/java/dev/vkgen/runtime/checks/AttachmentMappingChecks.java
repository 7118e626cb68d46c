package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.AttachmentMapping;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.use.PointerUse;
import java.util.List;

/** The locations and input indices that dynamic rendering gives its attachments. */
public final class AttachmentMappingChecks {
    private static final String LOCATIONS = "pColorAttachmentLocations";
    private static final String INDICES = "pColorAttachmentInputIndices";
    private static final String DEPTH = "pDepthInputAttachmentIndex";
    private static final String STENCIL = "pStencilInputAttachmentIndex";

    private AttachmentMappingChecks() {}

    public static void colorCount(CheckContext context) {
        Field parameter = context.frame().type().fields().get(1);
        long info = parameter.read(context.frame().address());
        CurrentPass current = info == 0 ? null : CurrentPass.of(context);
        long count = current == null
                ? 0
                : Memory.uint32(info + new MemberOffsets(parameter.structType()).offset("colorAttachmentCount"));
        if (current != null && current.isDynamic() && count != current.attachments.colorCount) {
            context.violation(parameter.name() + ".colorAttachmentCount")
                    .member(current.path(current.attachments.colorCountPath()));
        }
    }

    public static void locationsNeedFeature(CheckContext context) {
        Capability feature = RenderingSymbols.of(context).device.localRead;
        List<Integer> locations = feature.isOn(context) ? List.of() : locations(context);
        for (int i = 0; i < locations.size(); i++) {
            if (locations.get(i) != i) {
                context.violation(element(LOCATIONS, i)).allowedBy(feature.name());
            }
        }
    }

    public static void uniqueLocations(CheckContext context) {
        requireUnique(context, LOCATIONS, locations(context));
    }

    /** The sentence forgets VK_ATTACHMENT_UNUSED, which the prose allows. */
    public static void locationLimit(CheckContext context) {
        List<Integer> locations = locations(context);
        for (int i = 0; i < locations.size(); i++) {
            if (reaches(
                    context,
                    Integer.toUnsignedLong(locations.get(i)),
                    RenderingSymbols.of(context).device.maxColorAttachments)) {
                limitFault(context, element(LOCATIONS, i), RenderingSymbols.of(context).device.maxColorAttachments);
            }
        }
    }

    public static void colorIndicesNeedFeature(CheckContext context) {
        RenderingSymbols names = RenderingSymbols.of(context);
        List<Integer> indices = names.device.localRead.isOn(context) ? List.of() : indices(context).colors;
        for (int i = 0; i < indices.size(); i++) {
            if (indices.get(i) != names.pass.unused) {
                context.violation(element(INDICES, i)).allowedBy(names.device.localRead.name());
            }
        }
    }

    public static void depthIndexNeedsFeature(CheckContext context) {
        requireUnusedOrFeature(context, DEPTH, indices(context).depth);
    }

    public static void stencilIndexNeedsFeature(CheckContext context) {
        requireUnusedOrFeature(context, STENCIL, indices(context).stencil);
    }

    public static void uniqueIndices(CheckContext context) {
        requireUnique(context, INDICES, indices(context).colors);
    }

    public static void depthIndexIsItsOwn(CheckContext context) {
        requireOwnIndex(context, DEPTH, indices(context).depth);
    }

    public static void stencilIndexIsItsOwn(CheckContext context) {
        requireOwnIndex(context, STENCIL, indices(context).stencil);
    }

    public static void indexLimit(CheckContext context) {
        AttachmentMapping indices = indices(context);
        Limit limit = RenderingSymbols.of(context).device.maxInputAttachments;
        for (int i = 0; i < indices.colors.size(); i++) {
            if (reaches(context, Integer.toUnsignedLong(indices.colors.get(i)), limit)) {
                limitFault(context, element(INDICES, i), limit);
            }
        }
        if (reaches(context, indices.depth, limit)) {
            limitFault(context, element(DEPTH, 0), limit);
        }
        if (reaches(context, indices.stencil, limit)) {
            limitFault(context, element(STENCIL, 0), limit);
        }
    }

    /** The array is read only where the struct is not ignored. */
    private static List<Integer> locations(CheckContext context) {
        Frame frame = context.frame();
        PointerUse use = PointerUse.of(frame.type(), StructInHand.field(context, LOCATIONS));
        PointerUse.Use found = use.in(context, frame.address());
        if (found != PointerUse.Use.USED) {
            if (found == PointerUse.Use.UNKNOWN) {
                context.undecided(use.whyUnknown());
            }
            return List.of();
        }
        AttachmentMapping mapping = AttachmentMapping.locations(RenderingSymbols.of(context), frame.address());
        mapping.require(context);
        return mapping.colors;
    }

    private static AttachmentMapping indices(CheckContext context) {
        Frame frame = context.frame();
        AttachmentMapping mapping = frame.view() instanceof AttachmentMapping known
                ? known
                : AttachmentMapping.inputIndices(RenderingSymbols.of(context), frame.address());
        frame.view(mapping);
        mapping.require(context);
        return mapping;
    }

    private static void requireUnusedOrFeature(CheckContext context, String member, long index) {
        Capability feature = RenderingSymbols.of(context).device.localRead;
        if (!feature.isOn(context) && index == AttachmentMapping.NO_INDEX) {
            context.undecided("the pointer is null, as the prose has it where there is no such struct");
        } else if (!feature.isOn(context) && isIndex(context, index)) {
            context.violation(element(member, 0)).allowedBy(feature.name());
        }
    }

    private static void requireOwnIndex(CheckContext context, String member, long index) {
        int color = isIndex(context, index) ? indices(context).colors.indexOf((int) index) : -1;
        if (color >= 0) {
            context.violation(element(INDICES, color)).member(element(member, 0));
        }
    }

    private static void requireUnique(CheckContext context, String array, List<Integer> values) {
        for (int i = 1; i < values.size(); i++) {
            context.countReads(i);
            int first = values.indexOf(values.get(i));
            if (first < i && isIndex(context, Integer.toUnsignedLong(values.get(i)))) {
                context.violation(element(array, i)).member(element(array, first));
            }
        }
    }

    private static boolean reaches(CheckContext context, long value, Limit limit) {
        return isIndex(context, value) && limit.require(context) && value >= limit.value(context);
    }

    private static void limitFault(CheckContext context, String path, Limit limit) {
        context.violation(path).value(limit.name(), limit.value(context));
    }

    private static boolean isIndex(CheckContext context, long value) {
        return value != AttachmentMapping.NO_INDEX && (int) value != RenderingSymbols.of(context).pass.unused;
    }

    private static String element(String array, int index) {
        return array + "[" + index + "]";
    }
}
