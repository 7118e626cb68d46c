package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Locator;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Subpass;

/** Layouts of the depth or the stencil aspect alone, against the format of the attachment. */
public final class DepthStencilLayoutChecks {
    private DepthStencilLayoutChecks() {}

    public static void referenceToColor(CheckContext context) {
        Reference reference = Locator.usedReference(context);
        FormatInfo format = reference == null ? null : reference.format(context);
        if (reference != null && format != null && format.isColor()) {
            if (isDepthOnly(reference) || isStencilOnly(reference)) {
                report(context, reference, "the format has no depth or stencil aspect");
            }
        }
    }

    public static void referenceToDepthAndStencil(CheckContext context) {
        Reference reference = Locator.usedReference(context);
        if (reference != null) {
            requireStencilLayout(context, reference);
        }
    }

    public static void referenceToDepth(CheckContext context) {
        Reference reference = Locator.usedReference(context);
        FormatInfo format = reference == null ? null : reference.format(context);
        if (reference != null && format != null && format.hasDepth() && !format.hasStencil()) {
            if (isStencilOnly(reference)) {
                report(context, reference, "the format has no stencil aspect");
            }
        }
    }

    public static void referenceToStencil(CheckContext context) {
        Reference reference = Locator.usedReference(context);
        if (reference != null) {
            forbidDepthLayoutOnStencil(context, reference);
        }
    }

    public static void depthLayoutNeedsStencilLayout(CheckContext context) {
        for (Subpass subpass : Pass.of(context).subpasses) {
            if (subpass.depthStencil != null) {
                requireStencilLayout(context, subpass.depthStencil);
            }
        }
    }

    public static void stencilLayoutNeedsStencilFormat(CheckContext context) {
        for (Subpass subpass : Pass.of(context).subpasses) {
            Reference reference = subpass.depthStencil;
            if (reference != null && isStencilOnly(reference)) {
                FormatInfo format = reference.format(context);
                if (format != null && (format.hasDepth() || !format.hasStencil())) {
                    report(context, reference, "the format is not of a stencil aspect alone");
                }
            }
        }
    }

    public static void depthLayoutNeedsDepthFormat(CheckContext context) {
        for (Subpass subpass : Pass.of(context).subpasses) {
            if (subpass.depthStencil != null) {
                forbidDepthLayoutOnStencil(context, subpass.depthStencil);
            }
        }
    }

    /** This wording names a struct that extends descriptions, not references. Later ones name its twin. */
    public static void stencilLayoutBesideDescriptionStruct(CheckContext context) {
        Reference reference = Subpass.of(context).depthStencil;
        if (reference == null || !reference.isUsed() || !isStencilOnly(reference)) {
            return;
        }
        if (reference.hasDescriptionStencilLayout()) {
            Faults.at(context, reference.path("layout")).conflict("the chain gives a stencil layout too");
        } else if (reference.hasStencilLayout()) {
            context.undecided("it names VkAttachmentDescriptionStencilLayout, and may mean the struct that is chained");
        }
    }

    /**
     * Whether the struct in hand, a chained stencil layout, lays out nothing: in its render pass there is no stencil
     * aspect, and the reference does not defer to it. The rules on its value are then reported as undecided, since the
     * specification neither uses the member there nor says that it is ignored.
     */
    public static boolean isStencilLayoutMoot(CheckContext context) {
        Reference reference = Locator.chainedTo(context);
        if (reference == null) {
            return false;
        }
        FormatInfo format = reference.isUsed() ? reference.target().info : null;
        boolean moot = !reference.isUsed() || (format != null && !format.hasStencil() && !isDepthOnly(reference));
        if (moot) {
            context.undecided("the reference has no stencil aspect for stencilLayout to apply to");
        }
        return moot;
    }

    private static void requireStencilLayout(CheckContext context, Reference reference) {
        if (isDepthOnly(reference) && !reference.hasStencilLayout()) {
            FormatInfo format = reference.format(context);
            if (format != null && format.hasDepth() && format.hasStencil()) {
                report(context, reference, "no VkAttachmentReferenceStencilLayout gives the stencil aspect a layout");
            }
        }
    }

    private static void forbidDepthLayoutOnStencil(CheckContext context, Reference reference) {
        if (isDepthOnly(reference)) {
            FormatInfo format = reference.format(context);
            if (format != null && format.hasStencil() && !format.hasDepth()) {
                report(context, reference, "the format has no depth aspect");
            }
        }
    }

    private static boolean isDepthOnly(Reference reference) {
        return reference.subpass.pass.names.layouts.isDepthOnly(reference.layout);
    }

    private static boolean isStencilOnly(Reference reference) {
        return reference.subpass.pass.names.layouts.isStencilOnly(reference.layout);
    }

    private static void report(CheckContext context, Reference reference, String conflict) {
        Faults.at(context, reference.path("layout"))
                .member(reference.descriptionPath("format"))
                .conflict(conflict);
    }
}
