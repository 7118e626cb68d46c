package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Dependency;
import dev.vkgen.runtime.pass.Masks;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Subpass;

/** View masks, and the dependencies between views. */
public final class MultiviewChecks {
    private static final String NO_VIEWS = "every view mask is 0, so the pass does not use multiview";

    private MultiviewChecks() {}

    public static void offsetOnSelfDependency(CheckContext context) {
        Pass pass = Pass.of(context);
        Masks offsets = pass.chain.viewOffsets;
        for (int i = 0; i < Math.min(offsets.length(), pass.dependencies.length); i++) {
            Dependency dependency = pass.dependencies[i];
            if (offsets.get(i) != 0 && dependency.srcSubpass == dependency.dstSubpass) {
                Faults.at(context, offsets.path(i))
                        .member(dependency.path("srcSubpass"))
                        .member(dependency.path("dstSubpass"));
            }
        }
    }

    public static void offsetNeedsViewLocal(CheckContext context) {
        Pass pass = Pass.of(context);
        Masks offsets = pass.chain.viewOffsets;
        for (int i = 0; i < Math.min(offsets.length(), pass.dependencies.length); i++) {
            if (offsets.get(i) != 0 && !isViewLocal(pass.dependencies[i])) {
                Faults.at(context, offsets.path(i)).member(pass.dependencies[i].path("dependencyFlags"));
            }
        }
    }

    /** This wording gives the count the name that it has in version 2. */
    public static void chainedCorrelationNeedsViews(CheckContext context) {
        Pass pass = Pass.of(context);
        Masks views = pass.chain.viewMasks;
        if (pass.chain.correlationMasks.count() == 0 || views.length() != views.count()) {
            return;
        }
        for (int i = 0; i < views.length(); i++) {
            if (views.get(i) != 0) {
                return;
            }
        }
        Faults.at(context, pass.chain.multiviewPath("correlationMaskCount")).conflict(NO_VIEWS);
    }

    public static void correlationNeedsViews(CheckContext context) {
        Pass pass = Pass.of(context);
        if (pass.chain.correlationMasks.count() != 0 && hasNoViews(pass)) {
            Faults.at(context, "correlatedViewMaskCount").conflict(NO_VIEWS);
        }
    }

    public static void allOrNoViews(CheckContext context) {
        Subpass[] subpasses = Pass.of(context).subpasses;
        for (int i = 1; i < subpasses.length; i++) {
            if ((subpasses[i].viewMask == 0) != (subpasses[0].viewMask == 0)) {
                Faults.at(context, subpasses[i].path("viewMask")).member(subpasses[0].path("viewMask"));
                return;
            }
        }
    }

    public static void viewLocalNeedsViews(CheckContext context) {
        Pass pass = Pass.of(context);
        if (hasNoViews(pass)) {
            for (Dependency dependency : pass.dependencies) {
                if (isViewLocal(dependency)) {
                    Faults.at(context, dependency.path("dependencyFlags")).conflict(NO_VIEWS);
                }
            }
        }
    }

    public static void selfDependencies(CheckContext context) {
        for (Dependency dependency : Pass.of(context).dependencies) {
            requireViewLocal(context, dependency);
        }
    }

    public static void selfDependency(CheckContext context) {
        requireViewLocal(context, Dependency.of(context));
    }

    private static void requireViewLocal(CheckContext context, Dependency dependency) {
        if (!dependency.isSelf() || isViewLocal(dependency)) {
            return;
        }
        Pass pass = dependency.pass;
        pass.require(context);
        Subpass subpass = pass.subpass(dependency.srcSubpass, context);
        if (subpass != null && Integer.bitCount(subpass.viewMask) > 1) {
            Faults.at(context, dependency.path("dependencyFlags"))
                    .member(
                            pass.chain.hasMultiview
                                    ? pass.chain.viewMasks.path(subpass.index)
                                    : subpass.path("viewMask"))
                    .conflict("subpass " + subpass.index + " depends on itself and has more than one view");
        }
    }

    private static boolean hasNoViews(Pass pass) {
        for (Subpass subpass : pass.subpasses) {
            if (subpass.viewMask != 0) {
                return false;
            }
        }
        return pass.subpasses.length == pass.subpassCount;
    }

    private static boolean isViewLocal(Dependency dependency) {
        return (dependency.flags & dependency.pass.names.dependencyViewLocal) != 0;
    }
}
