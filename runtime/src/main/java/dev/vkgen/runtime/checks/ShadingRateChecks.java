package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;

/** Fragment shading rate attachments. */
public final class ShadingRateChecks {
    private ShadingRateChecks() {}

    public static void notTransformed(CheckContext context) {
        Pass pass = Pass.of(context);
        if ((pass.flags & pass.names.passTransform) == 0) {
            return;
        }
        for (Subpass subpass : pass.subpasses) {
            if (subpass.shadingRate != null && subpass.shadingRate.isUsed()) {
                Faults.atIndex(context, subpass.shadingRate).member("flags");
            }
        }
    }

    /** To preserve an attachment is not to use it. */
    public static void noOtherUse(CheckContext context) {
        Pass pass = Pass.of(context);
        if (!pass.has(Role.SHADING_RATE)) {
            return;
        }
        for (Subpass subpass : pass.subpasses) {
            for (Reference reference : subpass.used) {
                if (reference.role != Role.SHADING_RATE
                        && reference.role != Role.PRESERVE
                        && reference.target().has(Role.SHADING_RATE)) {
                    report(context, reference.path("attachment"));
                }
            }
        }
        if (pass.chain.densityMap != pass.names.unused
                && pass.attachment(pass.chain.densityMap).has(Role.SHADING_RATE)) {
            report(context, pass.chain.densityPath());
        }
    }

    public static void notCleared(CheckContext context) {
        Pass pass = Pass.of(context);
        if (!pass.has(Role.SHADING_RATE)) {
            return;
        }
        for (Attachment attachment : pass.attachments) {
            if (attachment.has(Role.SHADING_RATE) && attachment.loadOp == pass.names.loadOpClear) {
                report(context, attachment.path("loadOp"));
            }
        }
        if (pass.namesUndescribed()) {
            for (Subpass subpass : pass.subpasses) {
                if (subpass.shadingRate != null && subpass.shadingRate.isUsed()) {
                    subpass.shadingRate.target().require(context);
                }
            }
        }
    }

    private static void report(CheckContext context, String path) {
        Faults.at(context, path).conflict("a subpass uses the attachment for its fragment shading rate");
    }
}
