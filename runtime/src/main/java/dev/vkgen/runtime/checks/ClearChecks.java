package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.ImageLayouts;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;

/** An attachment that is cleared must be writable where it is first used. */
public final class ClearChecks {
    private ClearChecks() {}

    public static void loadIntoReadOnly(CheckContext context) {
        Pass pass = Pass.of(context);
        ImageLayouts layouts = pass.names.layouts;
        forbid(context, pass, false, layouts.shaderReadOnly, layouts.depthStencilReadOnly, ImageLayouts.NONE);
    }

    public static void stencilLoadIntoReadOnly(CheckContext context) {
        Pass pass = Pass.of(context);
        ImageLayouts layouts = pass.names.layouts;
        forbid(context, pass, true, layouts.shaderReadOnly, layouts.depthStencilReadOnly, ImageLayouts.NONE);
    }

    public static void loadIntoReadOnlyDepth(CheckContext context) {
        Pass pass = Pass.of(context);
        long layout = pass.names.layouts.depthReadOnlyStencilAttachment;
        forbid(context, pass, false, layout, ImageLayouts.NONE, ImageLayouts.NONE);
    }

    public static void stencilLoadIntoReadOnlyStencil(CheckContext context) {
        Pass pass = Pass.of(context);
        long layout = pass.names.layouts.depthAttachmentStencilReadOnly;
        forbid(context, pass, true, layout, ImageLayouts.NONE, ImageLayouts.NONE);
    }

    /** {@link #loadIntoReadOnly} and {@link #loadIntoReadOnlyDepth} as one rule. */
    public static void loadIntoAnyReadOnly(CheckContext context) {
        Pass pass = Pass.of(context);
        ImageLayouts layouts = pass.names.layouts;
        long partly = layouts.depthReadOnlyStencilAttachment;
        forbid(context, pass, false, layouts.shaderReadOnly, layouts.depthStencilReadOnly, partly);
    }

    /** {@link #stencilLoadIntoReadOnly} and {@link #stencilLoadIntoReadOnlyStencil} as one rule. */
    public static void stencilLoadIntoAnyReadOnly(CheckContext context) {
        Pass pass = Pass.of(context);
        ImageLayouts layouts = pass.names.layouts;
        long partly = layouts.depthAttachmentStencilReadOnly;
        forbid(context, pass, true, layouts.shaderReadOnly, layouts.depthStencilReadOnly, partly);
    }

    public static void firstUseAsInput(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        for (Reference input : subpass.inputs) {
            if (!input.isUsed() || input.use().has(Role.COLOR) || input.use().has(Role.DEPTH_STENCIL)) {
                continue;
            }
            Attachment attachment = input.described(context);
            if (attachment != null
                    && attachment.loadOp == subpass.pass.names.loadOpClear
                    && input.isInFirstUse()
                    && subpass.pass.require(context)) {
                Faults.atIndex(context, input, "loadOp")
                        .conflict("this is the first use of the attachment, and it only reads it");
            }
        }
    }

    private static void forbid(CheckContext context, Pass pass, boolean stencil, long one, long two, long three) {
        for (Subpass subpass : pass.subpasses) {
            for (Reference reference : subpass.used) {
                int layout = reference.layout;
                if ((layout == one || layout == two || layout == three) && reference.isInFirstUse()) {
                    requireNoClear(context, reference, stencil);
                }
            }
        }
    }

    private static void requireNoClear(CheckContext context, Reference reference, boolean stencil) {
        Pass pass = reference.subpass.pass;
        Attachment attachment = reference.described(context);
        // An earlier use may hide in an array that cannot be read.
        if (attachment != null
                && (stencil ? attachment.stencilLoadOp : attachment.loadOp) == pass.names.loadOpClear
                && pass.isWhole()) {
            Faults.at(context, reference.path("layout"))
                    .member(attachment.path(stencil ? "stencilLoadOp" : "loadOp"))
                    .conflict("this is the first use of the attachment, so it is cleared in this layout");
        }
    }
}
