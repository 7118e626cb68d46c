package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Dependency;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;

/** Indices that must name an element of the render pass. */
public final class IndexChecks {
    private static final int CHAINED = Role.DEPTH_STENCIL_RESOLVE.bit | Role.SHADING_RATE.bit;

    private IndexChecks() {}

    /** The references that are members of a subpass, and its preserved attachments. */
    public static void attachments(CheckContext context) {
        inRange(context, ~CHAINED);
    }

    public static void depthStencilResolveAttachment(CheckContext context) {
        inRange(context, Role.DEPTH_STENCIL_RESOLVE.bit);
    }

    public static void sourceSubpass(CheckContext context) {
        Pass pass = Pass.of(context);
        for (Dependency dependency : pass.dependencies) {
            subpassInRange(context, dependency, dependency.srcSubpass, "srcSubpass");
        }
    }

    public static void destinationSubpass(CheckContext context) {
        Pass pass = Pass.of(context);
        for (Dependency dependency : pass.dependencies) {
            subpassInRange(context, dependency, dependency.dstSubpass, "dstSubpass");
        }
    }

    private static void inRange(CheckContext context, int roles) {
        Pass pass = Pass.of(context);
        if (!pass.namesUndescribed()) {
            return;
        }
        for (Subpass subpass : pass.subpasses) {
            for (Reference reference : subpass.used) {
                if ((reference.role.bit & roles) != 0
                        && Integer.toUnsignedLong(reference.target().index) >= pass.attachmentCount) {
                    Faults.atIndex(context, reference).member("attachmentCount");
                }
            }
        }
    }

    /** Some wordings forget {@code VK_SUBPASS_EXTERNAL}, which the rules of the dependency itself allow. */
    private static void subpassInRange(CheckContext context, Dependency dependency, int index, String member) {
        Pass pass = dependency.pass;
        if (index != pass.names.external && Integer.toUnsignedLong(index) >= pass.subpassCount) {
            Faults.at(context, dependency.path(member)).member("subpassCount");
        }
    }
}
