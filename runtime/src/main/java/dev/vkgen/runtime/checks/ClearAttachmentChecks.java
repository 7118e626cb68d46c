package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.rendering.ClearCall;
import dev.vkgen.runtime.rendering.CurrentPass;
import dev.vkgen.runtime.rendering.Framebuffer;
import dev.vkgen.runtime.rendering.RenderAreas;
import dev.vkgen.runtime.rendering.RenderTarget;
import dev.vkgen.runtime.rendering.RenderingAttachment;

/** {@code vkCmdClearAttachments} against the current render pass instance. */
public final class ClearAttachmentChecks {
    private ClearAttachmentChecks() {}

    public static void depthIsInFormat(CheckContext context) {
        requireAspect(context, true);
    }

    public static void stencilIsInFormat(CheckContext context) {
        requireAspect(context, false);
    }

    public static void colorIndex(CheckContext context) {
        ClearCall call = ClearCall.of(context);
        for (ClearCall.Cleared cleared : call.attachments()) {
            CurrentPass current = isColor(call, cleared) ? CurrentPass.of(context) : null;
            if (current != null && cleared.colorAttachment() >= current.attachments.colorCount) {
                context.violation(cleared.path("colorAttachment"))
                        .member(current.path(current.attachments.colorCountPath()));
            }
        }
    }

    public static void colorIsMapped(CheckContext context) {
        ClearCall call = ClearCall.of(context);
        for (ClearCall.Cleared cleared : call.attachments()) {
            CurrentPass current = isColor(call, cleared) ? CurrentPass.of(context) : null;
            if (current != null
                    && cleared.colorAttachment() < current.attachments.colorCount
                    && current.locations(context).color((int) cleared.colorAttachment()) == call.names.pass.unused) {
                context.violation(cleared.path("colorAttachment")).conflict("its location is VK_ATTACHMENT_UNUSED");
            }
        }
    }

    public static void withinRenderArea(CheckContext context) {
        CurrentPass current = CurrentPass.of(context);
        if (current == null) {
            return;
        }
        RenderAreas areas = current.begin != null
                ? current.begin.areas
                : current.rendering != null ? current.rendering.areas : null;
        if (areas == null || areas.isPerDevice) {
            context.undecided("the render area is inherited, or differs from device to device");
            return;
        }
        for (ClearCall.Region region : ClearCall.of(context).regions()) {
            if (!areas.own.contains(region.area())) {
                context.violation(region.path("rect"))
                        .value("rect", region.area())
                        .value(current.sourcePath("renderArea"), areas.own);
            }
        }
    }

    public static void withinLayers(CheckContext context) {
        for (ClearCall.Region region : ClearCall.of(context).regions()) {
            long end = region.baseLayer() + region.layerCount();
            CurrentPass current = end > 1 ? CurrentPass.of(context) : null;
            long layers = current == null ? -1 : layersRendered(context, current);
            if (current != null && layers >= 0 && end > layers) {
                context.violation(region.path("layerCount"))
                        .member(region.path("baseArrayLayer"))
                        .value(
                                current.inheritance != null && current.attachments.viewMask == 0
                                        ? "the layers of the inherited framebuffer"
                                        : "the layers that are rendered",
                                layers);
            }
        }
    }

    public static void firstLayerWithViews(CheckContext context) {
        for (ClearCall.Region region : ClearCall.of(context).regions()) {
            CurrentPass current = region.baseLayer() != 0 || region.layerCount() != 1 ? CurrentPass.of(context) : null;
            if (current != null && current.attachments.viewMask != 0) {
                context.violation(region.path("layerCount"))
                        .member(region.path("baseArrayLayer"))
                        .member(current.path(current.attachments.viewMaskPath()));
            }
        }
    }

    public static void noWideComponents(CheckContext context) {
        ClearCall call = ClearCall.of(context);
        for (ClearCall.Cleared cleared : call.attachments()) {
            CurrentPass current = isColor(call, cleared) ? CurrentPass.of(context) : null;
            if (current == null
                    || !current.attachments.require(context)
                    || cleared.colorAttachment() >= current.attachments.colorCount) {
                continue;
            }
            RenderTarget target = current.attachments.colors[(int) cleared.colorAttachment()];
            FormatInfo format = target.requireFormat(context) ? call.names.pass.formats.get(target.format) : null;
            if (format != null
                    && format.components().size() > 2
                    && format.components().getFirst().bits() == Long.SIZE) {
                context.violation(cleared.path("colorAttachment")).member(current.path(target.formatPath()));
            }
        }
    }

    public static void noPlanesWithExternalResolve(CheckContext context) {
        ClearCall call = ClearCall.of(context);
        for (ClearCall.Cleared cleared : call.attachments()) {
            CurrentPass current =
                    (cleared.aspects() & call.names.pass.aspectPlanes) != 0 ? CurrentPass.of(context) : null;
            if (current != null && resolvesToExternalFormat(context, current)) {
                context.violation(cleared.path("aspectMask")).conflict("the subpass resolves to an external format");
            }
        }
    }

    private static boolean resolvesToExternalFormat(CheckContext context, CurrentPass current) {
        boolean found = current.inheritance != null && current.inheritance.externalFormat != 0;
        if (current.pass != null) {
            for (Reference resolve : current.pass.pass.subpasses[current.subpass].resolves) {
                found |= resolve.isUsed() && resolve.target().external;
            }
        } else if (current.rendering != null) {
            for (RenderingAttachment color : current.rendering.colors(context)) {
                found |= color.resolvesToExternalFormat();
            }
        }
        return found;
    }

    /** Negative if that is undecided. */
    private static long layersRendered(CheckContext context, CurrentPass current) {
        if (current.attachments.viewMask != 0) {
            return ViewDemands.layersOf(current.attachments.viewMask);
        }
        if (current.rendering != null) {
            return current.rendering.layerCount;
        }
        Framebuffer framebuffer = current.begin != null
                ? current.begin.framebuffer(context)
                : current.inheritance != null ? current.inheritance.framebuffer(context) : null;
        if (framebuffer == null) {
            context.undecided("it needs the layers of the render pass instance");
        }
        return framebuffer == null ? -1 : framebuffer.layers;
    }

    private static void requireAspect(CheckContext context, boolean ofDepth) {
        ClearCall call = ClearCall.of(context);
        long aspect = ofDepth ? call.names.pass.aspectDepth : call.names.pass.aspectStencil;
        for (ClearCall.Cleared cleared : call.attachments()) {
            CurrentPass current = (cleared.aspects() & aspect) != 0 ? CurrentPass.of(context) : null;
            if (current == null || current.isDynamic()) {
                continue;
            }
            RenderTarget wanted = ofDepth ? current.attachments.depth : current.attachments.stencil;
            RenderTarget other = ofDepth ? current.attachments.stencil : current.attachments.depth;
            if (other.isUsed && !wanted.isUsed) {
                context.violation(cleared.path("aspectMask")).member(current.path(other.formatPath()));
            }
        }
    }

    private static boolean isColor(ClearCall call, ClearCall.Cleared cleared) {
        return (cleared.aspects() & call.names.pass.aspectColor) != 0;
    }
}
