package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.rendering.Axis;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.ImageBits;
import dev.vkgen.runtime.rendering.ImageView;
import dev.vkgen.runtime.rendering.PromisedImage;
import dev.vkgen.runtime.rendering.StoredPass;
import dev.vkgen.runtime.rendering.ViewSlot;
import dev.vkgen.runtime.rendering.ViewedImage;

/** A framebuffer against its render pass and its views. */
public final class FramebufferChecks {
    private FramebufferChecks() {}

    public static void attachmentCount(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        StoredPass pass = framebuffer.pass(context);
        if (pass != null && pass.pass.attachmentCount != framebuffer.attachmentCount) {
            context.violation("attachmentCount").member("renderPass->attachmentCount");
        }
    }

    public static void viewsAreLive(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        if (!framebuffer.isImageless && framebuffer.attachmentCount != 0 && !framebuffer.pointsToViews) {
            context.violation("pAttachments").member("attachmentCount");
            return;
        }
        ObjectType type = framebuffer.names.imageViews;
        for (ViewSlot slot : framebuffer.views(context)) {
            if (!slot.isSet()
                    || (context.objects().knowsAll(type) && context.objects().find(type, slot.handle) == null)) {
                context.violation(slot.path()).conflict("it is no live " + type.name());
            } else {
                context.object(type, slot.handle);
            }
        }
    }

    public static void formats(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            DescribedViews.format(context, slot, framebuffer.pass(context));
        }
    }

    public static void samples(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            DescribedViews.samples(context, slot, framebuffer.pass(context));
        }
    }

    public static void externalFormats(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            ImageView view = slot.view(context);
            if (view != null && view.format == framebuffer.names.pass.formatUndefined) {
                DescribedViews.externalFormat(context, slot, framebuffer.pass(context));
            }
        }
    }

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

    public static void width(CheckContext context) {
        size(context, Axis.X);
    }

    public static void height(CheckContext context) {
        size(context, Axis.Y);
    }

    public static void layers(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            if (framebuffer.uses(context, slot.index, StoredPass.FULL_SIZE)) {
                ViewDemands.against(ViewDemands.layers(context, slot, framebuffer.layers), "layers");
            }
        }
    }

    /** The sentence counts the views of every subpass, and the prose only those of the subpasses that use the view. */
    public static void layersOfViews(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            StoredPass pass = framebuffer.pass(context);
            ViewedImage image = pass != null && pass.viewMasks != 0 && pass.uses(slot.index, StoredPass.FULL_SIZE)
                    ? slot.image(context)
                    : null;
            if (pass == null || image == null || image.layerCount >= ViewDemands.layersOf(pass.viewMasks)) {
                continue;
            }
            context.countReads(pass.size);
            Subpass widest = pass.withLastView(slot.index, StoredPass.FULL_SIZE);
            if (image.layerCount < ViewDemands.layersOf(widest.viewMask)) {
                ViewDemands.against(
                        ViewDemands.layers(context, slot, ViewDemands.layersOf(widest.viewMask)),
                        "renderPass->" + widest.viewMaskPath());
            } else {
                context.undecided("an attachment lacks layers only for the views of subpasses that do not use it");
            }
        }
    }

    public static void oneLayerWithViews(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        StoredPass pass = framebuffer.layers == 1 ? null : framebuffer.pass(context);
        if (pass != null && pass.viewMasks != 0) {
            context.violation("layers")
                    .member("renderPass->" + pass.withLastView().viewMaskPath());
        }
    }

    public static void singleLevel(CheckContext context) {
        for (ViewSlot slot : Framebuffer.of(context).views(context)) {
            ViewDemands.singleLevel(context, slot);
        }
    }

    public static void identitySwizzle(CheckContext context) {
        for (ViewSlot slot : Framebuffer.of(context).views(context)) {
            ViewDemands.identitySwizzle(context, slot);
        }
    }

    public static void not3D(CheckContext context) {
        for (ViewSlot slot : Framebuffer.of(context).views(context)) {
            ViewDemands.not3D(context, slot);
        }
    }

    public static void noDepthInSlices(CheckContext context) {
        for (ViewSlot slot : Framebuffer.of(context).views(context)) {
            ImageView view = slot.view(context);
            FormatInfo format = view == null || view.is3D ? null : view.formatInfo;
            ViewedImage image = format == null || format.isColor() ? null : slot.image(context);
            if (image != null && image.is3D) {
                ViewDemands.fault(context, slot, "format").member(slot.path("image->imageType"));
            }
        }
    }

    public static void singleSampledFlag(CheckContext context) {
        Framebuffer framebuffer = Framebuffer.of(context);
        StoredPass pass = framebuffer.pass(context);
        if (pass == null) {
            return;
        }
        int roles = Role.COLOR.bit | Role.DEPTH_STENCIL.bit | Role.INPUT.bit;
        for (Subpass subpass : pass.pass.subpasses) {
            for (Reference reference : subpass.used) {
                if (subpass.rendersToSingleSampled
                        && (reference.role.bit & roles) != 0
                        && reference.target().samples == pass.pass.names.oneSample) {
                    requireSingleSampledFlag(context, framebuffer, reference);
                }
            }
        }
    }

    private static void requireSingleSampledFlag(CheckContext context, Framebuffer framebuffer, Reference reference) {
        int index = reference.target().index;
        long flag = framebuffer.names.image.rendersToSingleSampled;
        String cause = "renderPass->" + reference.subpass.singleSampledPath("multisampledRenderToSingleSampledEnable");
        ViewSlot[] views = framebuffer.views(context);
        PromisedImage[] promises = framebuffer.promises(context);
        if (index < views.length) {
            ViewDemands.against(ViewDemands.flag(context, views[index], flag, true), cause);
        } else if (index < promises.length && (promises[index].flags & flag) == 0) {
            context.violation(promises[index].flagsPath()).member(cause);
        }
    }

    private static void usage(CheckContext context, int roles, long usage) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            StoredPass pass = framebuffer.pass(context);
            Context.Violation violation =
                    pass != null && pass.uses(slot.index, roles) ? ViewDemands.usage(context, slot, usage) : null;
            if (pass != null && violation != null) {
                context.countReads(pass.size);
                violation.member(
                        "renderPass->" + pass.firstUse(slot.index, roles).path("attachment"));
            }
        }
    }

    private static void size(CheckContext context, Axis axis) {
        Framebuffer framebuffer = Framebuffer.of(context);
        for (ViewSlot slot : framebuffer.views(context)) {
            if (framebuffer.uses(context, slot.index, StoredPass.FULL_SIZE)) {
                ViewDemands.against(ViewDemands.size(context, slot, axis, framebuffer.size(axis)), axis.extent);
            }
        }
    }

    private static ImageBits bits(CheckContext context) {
        return Framebuffer.of(context).names.image;
    }
}
