package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;
import org.jspecify.annotations.Nullable;

/** The offsets of a fragment density map, against the render pass instance that they end. */
public final class DensityOffsetChecks {
    private static final String COUNT = "fragmentDensityOffsetCount";

    private DensityOffsetChecks() {}

    public static void needFeatureAndMap(CheckContext context) {
        Capability feature = RenderingSymbols.of(context).device.densityMapOffset;
        if (StructInHand.read(context, COUNT) != 0 && !feature.isOn(context)) {
            context.violation(COUNT).allowedBy(feature.name());
            return;
        }
        CurrentPass current = ended(context);
        if (current != null
                && !(current.rendering != null
                        ? current.rendering.densityMap.isSet()
                        : current.pass != null
                                && current.pass.description(current.pass.pass.chain.densityMap) != null)) {
            context.violation(COUNT).conflict("the render pass instance has no fragment density map");
        }
    }

    public static void densityMapFlag(CheckContext context) {
        CurrentPass current = ended(context);
        ViewSlot map = current == null ? null : densityMap(context, current);
        if (current != null && map != null) {
            requireFlag(context, current, map);
        }
    }

    public static void depthStencilFlag(CheckContext context) {
        requireFlags(context, Role.DEPTH_STENCIL.bit);
    }

    public static void inputFlag(CheckContext context) {
        requireFlags(context, Role.INPUT.bit);
    }

    public static void colorFlag(CheckContext context) {
        requireFlags(context, Role.COLOR.bit);
    }

    public static void resolveFlag(CheckContext context) {
        requireFlags(context, Role.RESOLVE.bit | Role.DEPTH_STENCIL_RESOLVE.bit);
    }

    public static void preserveFlag(CheckContext context) {
        requireFlags(context, Role.PRESERVE.bit);
    }

    public static void countWithViews(CheckContext context) {
        CurrentPass current = ended(context);
        ViewSlot map = current == null || current.attachments.viewMask == 0 ? null : densityMap(context, current);
        ViewedImage image = map == null ? null : map.image(context);
        if (image != null && image.layerCount != StructInHand.read(context, COUNT)) {
            context.violation(COUNT).value("the layers of the fragment density map", image.layerCount);
        }
    }

    public static void countWithoutViews(CheckContext context) {
        CurrentPass current = StructInHand.read(context, COUNT) == 1 ? null : ended(context);
        if (current != null && current.attachments.viewMask == 0) {
            context.violation(COUNT).conflict("the render pass instance has no view mask");
        }
    }

    public static void granularityOfX(CheckContext context) {
        requireMultiples(context, Axis.X);
    }

    public static void granularityOfY(CheckContext context) {
        requireMultiples(context, Axis.Y);
    }

    private static void requireMultiples(CheckContext context, Axis axis) {
        Limit granularity = RenderingSymbols.of(context).device.densityOffsetGranularity(axis);
        long[] offsets = StructInHand.elements(context, "pFragmentDensityOffsets");
        int member =
                MemberOffsets.of(context.frame().type().catalog(), "VkOffset2D").offset(axis.offset);
        for (int i = 0; i < offsets.length; i++) {
            int offset = Memory.int32(offsets[i] + member);
            if (offset != 0
                    && granularity.require(context)
                    && (granularity.value(context) == 0 || offset % granularity.value(context) != 0)) {
                context.violation("pFragmentDensityOffsets[" + i + "]." + axis.offset)
                        .value(granularity.name(), granularity.value(context));
            }
        }
    }

    /** Null if there are no offsets, or no instance that was begun in this buffer. */
    private static @Nullable CurrentPass ended(CheckContext context) {
        CurrentPass current = StructInHand.read(context, COUNT) == 0 ? null : CurrentPass.of(context);
        return current == null || current.inheritance != null ? null : current;
    }

    private static @Nullable ViewSlot densityMap(CheckContext context, CurrentPass current) {
        if (current.begin == null || current.pass == null) {
            return current.rendering == null ? null : current.rendering.densityMap;
        }
        int index = current.pass.pass.chain.densityMap;
        ViewSlot[] views = current.begin.views(context);
        return index >= 0 && index < views.length ? views[index] : null;
    }

    private static void requireFlags(CheckContext context, int roles) {
        CurrentPass current = ended(context);
        if (current != null && current.begin != null && current.pass != null) {
            for (ViewSlot slot : current.begin.views(context)) {
                if (current.pass.uses(slot.index, roles)) {
                    requireFlag(context, current, slot);
                }
            }
        } else if (current != null && current.rendering != null) {
            for (RenderingAttachment attachment : current.rendering.all(context)) {
                Role role = attachment.view.index < 0 ? Role.DEPTH_STENCIL : Role.COLOR;
                if ((roles & role.bit) != 0) {
                    requireFlag(context, current, attachment.view);
                } else if ((roles & Role.RESOLVE.bit) != 0 && attachment.usesResolveView()) {
                    requireFlag(context, current, attachment.resolveView);
                }
            }
        }
    }

    private static void requireFlag(CheckContext context, CurrentPass current, ViewSlot slot) {
        RenderingSymbols names = RenderingSymbols.of(context);
        ViewedImage image = slot.image(context);
        if (image != null && (image.flags & names.image.densityMapOffset) == 0) {
            context.violation(COUNT)
                    .value(
                            current.sourcePath(slot.path(image.flagsPath)),
                            names.pass.describe("VkImageCreateFlagBits", image.flags));
        }
    }
}
