package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.RenderingDeviceNames;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;
import org.jspecify.annotations.Nullable;

/** What many rules ask of one image view. A null handle meets each demand, and an unknown one leaves it undecided. */
final class ViewDemands {
    private ViewDemands() {}

    /** Demands one of some usage bits. Returns the violation, if there is one. */
    static Context.@Nullable Violation usage(CheckContext context, ViewSlot slot, long anyOf) {
        ViewedImage image = slot.image(context);
        return image == null || image.allows(anyOf)
                ? null
                : usageFault(context, "", slot, image).conflict("it lacks " + usageNames(context, anyOf));
    }

    /** Takes the path that leads to where the slot's own starts. */
    static Context.Violation usageFault(CheckContext context, String prefix, ViewSlot slot, ViewedImage image) {
        Context.Violation violation = context.violation(prefix + slot.path());
        for (String path : image.usagePaths) {
            violation.member(prefix + slot.path(path));
        }
        return violation;
    }

    static String usageNames(CheckContext context, long bits) {
        return RenderingSymbols.of(context).pass.describe("VkImageUsageFlagBits", bits);
    }

    /** Demands that the view's image has a flag, or that it lacks it. Returns the violation, if there is one. */
    static Context.@Nullable Violation flag(CheckContext context, ViewSlot slot, long flag, boolean wanted) {
        ViewedImage image = slot.image(context);
        if (image == null || ((image.flags & flag) != 0) == wanted) {
            return null;
        }
        String name = RenderingSymbols.of(context).pass.describe("VkImageCreateFlagBits", flag);
        return fault(context, slot, image.flagsPath).conflict((wanted ? "its image lacks " : "its image has ") + name);
    }

    static void identitySwizzle(CheckContext context, ViewSlot slot) {
        ImageView view = slot.view(context);
        if (view != null && !view.hasIdentitySwizzle) {
            fault(context, slot, "components.r")
                    .member(slot.path("components.g"))
                    .member(slot.path("components.b"))
                    .member(slot.path("components.a"));
        }
    }

    static void singleLevel(CheckContext context, ViewSlot slot) {
        ViewedImage image = slot.image(context);
        if (image != null && image.levelCount > 1) {
            fault(context, slot, "subresourceRange.levelCount")
                    .conflict("the view has " + image.levelCount + " mip levels");
        }
    }

    static void not3D(CheckContext context, ViewSlot slot) {
        ImageView view = slot.view(context);
        if (view != null && view.is3D) {
            fault(context, slot, "viewType");
        }
    }

    /** Demands a least size of the view's mip level. Returns the violation, if there is one. */
    static Context.@Nullable Violation size(CheckContext context, ViewSlot slot, Axis axis, long least) {
        ViewedImage image = slot.image(context);
        return image == null || image.size(axis) >= least
                ? null
                : sizeFault(context, slot, axis)
                        .conflict("the view's " + axis.extent + " is " + image.size(axis) + ", and must be at least "
                                + least);
    }

    static Context.Violation sizeFault(CheckContext context, ViewSlot slot, Axis axis) {
        return fault(context, slot, "image->extent." + axis.extent).member(slot.path("subresourceRange.baseMipLevel"));
    }

    /** Demands a least number of layers. Returns the violation, if there is one. */
    static Context.@Nullable Violation layers(CheckContext context, ViewSlot slot, long least) {
        ViewedImage image = slot.image(context);
        return image == null || image.layerCount >= least
                ? null
                : layersFault(context, slot, image, "at least " + least);
    }

    /** Like {@link #layers}, but one layer will do too. */
    static Context.@Nullable Violation oneLayerOr(CheckContext context, ViewSlot slot, long least) {
        ViewedImage image = slot.image(context);
        return image == null || image.layerCount == 1 || image.layerCount >= least
                ? null
                : layersFault(context, slot, image, "1, or at least " + least);
    }

    static Context.@Nullable Violation oneLayer(CheckContext context, ViewSlot slot) {
        ViewedImage image = slot.image(context);
        return image == null || image.layerCount == 1 ? null : layersFault(context, slot, image, "1");
    }

    static Context.Violation layersFault(CheckContext context, ViewSlot slot, ViewedImage image, String wanted) {
        return fault(context, slot, "subresourceRange.layerCount")
                .conflict("the view's layer count is " + image.layerCount + ", and must be " + wanted);
    }

    /** A fault in a view, shown with a member of its create info. */
    static Context.Violation fault(CheckContext context, ViewSlot slot, String member) {
        return context.violation(slot.path()).member(slot.path(member));
    }

    /** Adds the other side of a conflict to a violation that one of the demands may have found. */
    static void against(Context.@Nullable Violation violation, String member) {
        if (violation != null) {
            violation.member(member);
        }
    }

    /** How many layers a view mask reaches. */
    static int layersOf(int viewMask) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(viewMask);
    }

    /**
     * Whether a shading rate attachment must cover what is rendered. It need not where reads beyond it are robust, which
     * they are only at the first mip level.
     */
    static boolean shadingRateMustCover(CheckContext context, long baseMipLevel) {
        RenderingDeviceNames device = RenderingSymbols.of(context).device;
        return !device.maintenance7.isOn(context)
                || baseMipLevel > 0
                || (device.robustShadingRateAccess.require(context)
                        && device.robustShadingRateAccess.value(context) == 0);
    }

    /** The texels that a fragment density map needs for so many pixels; 0 if that is undecided. */
    static long densityTexels(CheckContext context, Axis axis, long pixels) {
        Limit texel = RenderingSymbols.of(context).device.maxDensityTexelSize(axis);
        return texel.require(context) ? texels(pixels, texel.value(context)) : 0;
    }

    /** A texel of no size breaks another rule, and asks for nothing here. */
    static long texels(long pixels, long texelSize) {
        return texelSize == 0 ? 0 : Math.ceilDiv(pixels, texelSize);
    }
}
