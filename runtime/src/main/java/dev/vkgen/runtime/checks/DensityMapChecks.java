package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Attachment;
import dev.vkgen.runtime.pass.DensityMap;
import dev.vkgen.runtime.pass.Locator;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.PassSymbols;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import org.jspecify.annotations.Nullable;

/** The fragment density map of a render pass. */
public final class DensityMapChecks {
    private static final int MEMBERS =
            Role.INPUT.bit | Role.COLOR.bit | Role.RESOLVE.bit | Role.DEPTH_STENCIL.bit | Role.PRESERVE.bit;

    private DensityMapChecks() {}

    /** As a rule of the render pass. */
    public static void inRangeInPass(CheckContext context) {
        Pass pass = Pass.of(context);
        requireInRange(context, pass, pass.chain.densityMap);
    }

    public static void inRange(CheckContext context) {
        Attachment map = map(context);
        if (map != null) {
            requireInRange(context, Pass.of(context), map.index);
        }
    }

    public static void layout(CheckContext context) {
        DensityMap map = DensityMap.of(context);
        PassSymbols names = Locator.names(context);
        if (map.attachment() != names.unused
                && map.layout() != names.layouts.densityMap
                && map.layout() != names.layouts.general) {
            context.violation("fragmentDensityMapAttachment.layout");
        }
    }

    public static void noOtherUse(CheckContext context) {
        Attachment map = map(context);
        if (map == null || (map.roles() & MEMBERS) == 0) {
            return;
        }
        Pass pass = Pass.of(context);
        for (Subpass subpass : pass.subpasses) {
            for (Reference reference : subpass.used) {
                if (reference.target().index == map.index && (reference.role.bit & MEMBERS) != 0) {
                    Faults.at(context, pass.chain.densityPath()).conflict(reference.path() + " names it too");
                    return;
                }
            }
        }
    }

    public static void loadOp(CheckContext context) {
        Attachment map = map(context);
        PassSymbols names = Locator.names(context);
        if (map != null
                && map.require(context)
                && map.loadOp != names.loadOpLoad
                && map.loadOp != names.loadOpDontCare) {
            report(context, map, "loadOp");
        }
    }

    public static void storeOp(CheckContext context) {
        Attachment map = map(context);
        if (map != null && map.require(context) && map.storeOp != Locator.names(context).storeOpDontCare) {
            report(context, map, "storeOp");
        }
    }

    /** The attachment that the struct in hand names; null if it is unused, or there is no pass to look in. */
    private static @Nullable Attachment map(CheckContext context) {
        int index = DensityMap.of(context).attachment();
        if (index == Locator.names(context).unused) {
            return null;
        }
        Pass pass = Pass.of(context);
        return pass.isGiven ? pass.attachment(index) : null;
    }

    private static void requireInRange(CheckContext context, Pass pass, int index) {
        if (index != pass.names.unused && Integer.toUnsignedLong(index) >= pass.attachmentCount) {
            Faults.at(context, pass.chain.densityPath()).member("attachmentCount");
        }
    }

    private static void report(CheckContext context, Attachment map, String member) {
        Faults.at(context, map.path(member)).conflict("the attachment is the fragment density map");
    }
}
