package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.ImageLayouts;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;

/** The layouts that suit what a subpass does with an attachment. */
public final class RoleLayoutChecks {
    private RoleLayoutChecks() {}

    public static void depthStencil(CheckContext context) {
        Reference reference = Subpass.of(context).depthStencil;
        if (reference != null && reference.isUsed() && unsuitsDepthStencil(reference)) {
            report(context, reference, "a depth/stencil attachment");
        }
    }

    /**
     * For the wordings that only point to a section of the specification. The layouts that later releases forbid by name
     * are violations, those made for the role hold, and any other is left undecided.
     */
    public static void everyRole(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        ImageLayouts layouts = subpass.pass.names.layouts;
        for (Reference reference : subpass.used) {
            int layout = reference.layout;
            switch (reference.role) {
                case INPUT ->
                    judge(
                            context,
                            reference,
                            "an input attachment",
                            layout == layouts.color
                                    || layout == layouts.depthStencil
                                    || layout == layouts.depth
                                    || layout == layouts.stencil
                                    || layout == layouts.attachment,
                            layout == layouts.shaderReadOnly
                                    || layout == layouts.readOnly
                                    || layouts.isForDepthOrStencil(layout));
                case COLOR, RESOLVE ->
                    judge(
                            context,
                            reference,
                            "a colour or resolve attachment",
                            layout == layouts.shaderReadOnly
                                    || layout == layouts.readOnly
                                    || (layouts.isForDepthOrStencil(layout) && layout != layouts.depthStencilReadOnly),
                            layout == layouts.color || layout == layouts.attachment);
                case DEPTH_STENCIL ->
                    judge(
                            context,
                            reference,
                            "a depth/stencil attachment",
                            unsuitsDepthStencil(reference),
                            layout == layouts.attachment
                                    || layout == layouts.readOnly
                                    || layouts.isForDepthOrStencil(layout));
                default -> {}
            }
        }
    }

    private static boolean unsuitsDepthStencil(Reference reference) {
        ImageLayouts layouts = reference.subpass.pass.names.layouts;
        return reference.layout == layouts.color || reference.layout == layouts.shaderReadOnly;
    }

    private static void judge(
            CheckContext context, Reference reference, String role, boolean forbidden, boolean suits) {
        if (forbidden) {
            report(context, reference, role);
        } else if (!suits && reference.layout != reference.subpass.pass.names.layouts.general) {
            context.undecided("the rule does not say whether a layout suits the use of its attachment");
        }
    }

    private static void report(CheckContext context, Reference reference, String role) {
        Faults.at(context, reference.path("layout")).conflict("this layout does not suit " + role);
    }
}
