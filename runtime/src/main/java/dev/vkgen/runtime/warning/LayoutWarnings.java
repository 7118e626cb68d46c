package dev.vkgen.runtime.warning;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.context.Frame;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.ImageLayouts;
import dev.vkgen.runtime.pass.Locator;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.rendering.Rendering;
import dev.vkgen.runtime.rendering.RenderingAttachment;
import java.util.function.Consumer;

/** Layouts that the prose on image layouts keeps from an attachment, in the cases that the numbered rules leave out. */
enum LayoutWarnings implements Consumer<CheckContext> {
    OF_SUBPASS {
        @Override
        public void accept(CheckContext context) {
            for (Reference reference : Subpass.of(context).used) {
                ImageLayouts layouts = reference.subpass.pass.names.layouts;
                int layout = reference.layout;
                if (layouts.isForOtherWork(layout)
                        || layout == layouts.densityMap
                        || (layout == layouts.shadingRate && reference.role != Role.SHADING_RATE)) {
                    warnOfPurpose(context, Locator.origin(context.frame()), reference.path("layout"));
                }
                if (reference.isInFirstUse() && reference.subpass.pass.isWhole()) {
                    checkClears(context, reference, layouts);
                }
            }
        }
    },

    OF_RENDERING_ATTACHMENT {
        @Override
        public void accept(CheckContext context) {
            Frame frame = context.frame();
            RenderingAttachment attachment = RenderingAttachment.of(context);
            ImageLayouts layouts = attachment.names.pass.layouts;
            int layout = attachment.layout;
            if (attachment.view.isSet() && layouts.isForVideo(layout)) {
                warnOfPurpose(context, frame, "imageLayout");
            }
            if (attachment.usesResolveView() && layouts.isForVideo(attachment.resolveLayout)) {
                warnOfPurpose(context, frame, "resolveImageLayout");
            }
            boolean isReadOnly = layout == layouts.readOnly
                    || layout == layouts.depthStencilReadOnly
                    || layout == layouts.depthReadOnly
                    || layout == layouts.stencilReadOnly
                    || (layout == layouts.depthReadOnlyStencilAttachment
                            && frame.member().equals("pDepthAttachment"))
                    || (layout == layouts.depthAttachmentStencilReadOnly
                            && frame.member().equals("pStencilAttachment"));
            if (attachment.view.isSet()
                    && isReadOnly
                    && attachment.loadOp == attachment.names.pass.loadOpClear
                    && !resumes(context)) {
                warnOfClear(context, frame, "imageLayout", "loadOp");
            }
        }
    };

    /** The rules on clears know only the layouts of Vulkan 1.1. */
    private static void checkClears(CheckContext context, Reference reference, ImageLayouts layouts) {
        Attachment attachment = reference.target();
        FormatInfo format = attachment.info;
        long clear = reference.subpass.pass.names.loadOpClear;
        if (format == null) {
            return;
        }
        if (attachment.loadOp == clear
                && (format.isColor() || format.hasDepth())
                && (reference.layout == layouts.readOnly || reference.layout == layouts.depthReadOnly)) {
            warnOfClear(context, Locator.origin(context.frame()), reference.path("layout"), attachment.path("loadOp"));
        }
        int stencil = reference.hasStencilLayout() ? reference.stencilLayout() : reference.layout;
        if (attachment.stencilLoadOp == clear
                && format.hasStencil()
                && (stencil == layouts.readOnly || stencil == layouts.stencilReadOnly)) {
            String path = reference.hasStencilLayout() ? reference.stencilLayoutPath() : reference.path("layout");
            warnOfClear(context, Locator.origin(context.frame()), path, attachment.path("stencilLoadOp"));
        }
    }

    /** An instance that resumes another loads nothing. */
    private static boolean resumes(CheckContext context) {
        Rendering rendering = Rendering.around(context);
        return rendering != null && (rendering.flags & rendering.names.renderingResuming) != 0;
    }

    private static void warnOfPurpose(CheckContext context, Frame start, String layout) {
        context.warningAt(
                start,
                layout,
                "layout-not-for-attachment",
                "A layout that serves only transfers, video coding, a shading rate attachment or a fragment density map does not serve this attachment.");
    }

    private static void warnOfClear(CheckContext context, Frame start, String layout, String loadOp) {
        context.warningAt(
                        start,
                        layout,
                        "clear-in-read-only-layout",
                        "A clear writes the attachment, and this layout lets it only be read.")
                .member(loadOp);
    }
}
