package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.ImageBits;
import dev.vkgen.runtime.rendering.PromisedImage;
import dev.vkgen.runtime.rendering.RenderingSymbols;
import dev.vkgen.runtime.rendering.StoredPass;

/** What an imageless framebuffer says of its views, against its render pass. */
public final class ImagelessChecks {
    private ImagelessChecks() {}

    public static void colorUsage(CheckContext context) {
        usage(context, Role.COLOR.bit | Role.RESOLVE.bit, bits(context).colorUsage);
    }

    public static void depthStencilUsage(CheckContext context) {
        usage(context, Role.DEPTH_STENCIL.bit, bits(context).depthStencilUsage);
    }

    public static void depthStencilResolveUsage(CheckContext context) {
        usage(context, Role.DEPTH_STENCIL_RESOLVE.bit, bits(context).depthStencilUsage);
    }

    public static void inputUsage(CheckContext context) {
        usage(context, Role.INPUT.bit, bits(context).inputUsage);
    }

    public static void shadingRateUsage(CheckContext context) {
        usage(context, Role.SHADING_RATE.bit, bits(context).shadingRateUsage);
    }

    public static void formats(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            StoredPass pass = framebuffer.pass(context);
            Attachment described = pass == null ? null : pass.description(image.index);
            if (described == null || !image.requireFormats(context) || image.viewFormats.contains(described.format)) {
                continue;
            }
            if (described.external) {
                context.undecided("no list of formats can name an external one");
            } else {
                context.violation(image.path("pViewFormats")).member("renderPass->" + described.path("format"));
            }
        }
    }

    public static void noUndefinedFormat(CheckContext context) {
        PassSymbols names = RenderingSymbols.of(context).pass;
        long[] formats = StructInHand.elements(context, "pViewFormats");
        for (int i = 0; i < formats.length; i++) {
            if (Memory.int32(formats[i]) != names.formatUndefined) {
                continue;
            }
            if (names.device.externalFormatResolve.isOn(context)) {
                context.undecided("it needs to know whether the render pass resolves to an external format");
            } else {
                context.violation("pViewFormats[" + i + "]");
            }
        }
    }

    public static void width(CheckContext context) {
        size(context, Axis.X);
    }

    public static void height(CheckContext context) {
        size(context, Axis.Y);
    }

    public static void layers(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            StoredPass pass = image.layerCount < framebuffer.layers ? framebuffer.pass(context) : null;
            if (pass != null && pass.viewMasks == 0 && pass.uses(image.index, StoredPass.FULL_SIZE)) {
                context.violation(image.path("layerCount")).member("layers");
            }
        }
    }

    public static void layersOfViews(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            StoredPass pass = framebuffer.pass(context);
            if (pass != null
                    && image.layerCount < ViewDemands.layersOf(pass.viewMasks)
                    && pass.uses(image.index, StoredPass.FULL_SIZE)) {
                context.countReads(pass.size);
                Subpass widest = pass.withLastView(image.index, StoredPass.FULL_SIZE);
                if (image.layerCount < ViewDemands.layersOf(widest.viewMask)) {
                    context.violation(image.path("layerCount")).member("renderPass->" + widest.viewMaskPath());
                }
            }
        }
    }

    public static void densityMapWidth(CheckContext context) {
        densityMapSize(context, Axis.X);
    }

    public static void densityMapHeight(CheckContext context) {
        densityMapSize(context, Axis.Y);
    }

    public static void shadingRateWidth(CheckContext context) {
        shadingRateSize(context, Axis.X);
    }

    public static void shadingRateHeight(CheckContext context) {
        shadingRateSize(context, Axis.Y);
    }

    public static void shadingRateLayers(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            if (image.layerCount != 1
                    && image.layerCount < framebuffer.layers
                    && framebuffer.uses(context, image.index, Role.SHADING_RATE.bit)) {
                context.violation(image.path("layerCount")).member("layers");
            }
        }
    }

    public static void shadingRateLayersOfViews(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            StoredPass pass = image.layerCount == 1 ? null : framebuffer.pass(context);
            if (pass != null
                    && image.layerCount < ViewDemands.layersOf(pass.viewMasks)
                    && pass.uses(image.index, Role.SHADING_RATE.bit)) {
                context.violation(image.path("layerCount"))
                        .member("renderPass->" + pass.withLastView().viewMaskPath());
            }
        }
    }

    private static void usage(CheckContext context, int roles, long usage) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            StoredPass pass = (image.usage & usage) == 0 ? framebuffer.pass(context) : null;
            if (pass != null && pass.uses(image.index, roles)) {
                context.countReads(pass.size);
                context.violation(image.usagePath())
                        .member("renderPass->"
                                + pass.firstUse(image.index, roles).path("attachment"))
                        .conflict("it lacks " + ViewDemands.usageNames(context, usage));
            }
        }
    }

    private static void size(CheckContext context, Axis axis) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            if (image.size(axis) < framebuffer.size(axis)
                    && framebuffer.uses(context, image.index, StoredPass.FULL_SIZE)) {
                context.violation(image.path(axis.extent))
                        .value("the framebuffer's " + axis.extent, framebuffer.size(axis));
            }
        }
    }

    private static void densityMapSize(CheckContext context, Axis axis) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            StoredPass pass = framebuffer.pass(context);
            if (pass != null && pass.pass.chain.densityMap == image.index) {
                requireTexels(context, image, axis, ViewDemands.densityTexels(context, axis, framebuffer.size(axis)));
            }
        }
    }

    private static void shadingRateSize(CheckContext context, Axis axis) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (PromisedImage image : framebuffer.promises(context)) {
            StoredPass pass = framebuffer.pass(context);
            if (pass != null
                    && pass.uses(image.index, Role.SHADING_RATE.bit)
                    && ViewDemands.shadingRateMustCover(context, 0)) {
                context.countReads(pass.size);
                requireTexels(
                        context,
                        image,
                        axis,
                        ViewDemands.texels(framebuffer.size(axis), pass.largestTexel(image.index, axis)));
            }
        }
    }

    private static void requireTexels(CheckContext context, PromisedImage image, Axis axis, long least) {
        if (image.size(axis) < least) {
            context.violation(image.path(axis.extent))
                    .value(
                            "the framebuffer's " + axis.extent,
                            Framebuffer.of(context).size(axis))
                    .conflict("it must be at least " + least);
        }
    }

    private static ImageBits bits(CheckContext context) {
        return Framebuffer.of(context).names.image;
    }
}
