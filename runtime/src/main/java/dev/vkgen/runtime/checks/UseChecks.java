package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.pass.Dependency;
import dev.vkgen.runtime.pass.Pass;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.pass.Role;
import dev.vkgen.runtime.pass.Subpass;
import dev.vkgen.runtime.pass.Use;

/** One attachment that is used in more than one way, or preserved. */
public final class UseChecks {
    private static final int MEMBERS = Role.INPUT.bit | Role.COLOR.bit | Role.RESOLVE.bit | Role.DEPTH_STENCIL.bit;
    private static final String CHAINED = "the rule does not say whether a chained struct is a member";

    private UseChecks() {}

    public static void oneLayout(CheckContext context) {
        for (Reference reference : Subpass.of(context).used) {
            Reference first = reference.use().first;
            if (reference.layout == first.layout || reference.role == Role.PRESERVE) {
                continue;
            }
            if ((reference.role.bit & MEMBERS) == 0) {
                context.undecided(CHAINED);
            } else {
                Faults.at(context, reference.path("layout"))
                        .member(first.path("layout"))
                        .conflict("both name attachment " + Integer.toUnsignedString(reference.target().index));
            }
        }
    }

    public static void colorOrDepthStencil(CheckContext context) {
        Reference reference = Subpass.of(context).depthStencil;
        if (reference != null && reference.isUsed() && reference.use().has(Role.COLOR)) {
            Faults.atIndex(context, reference)
                    .conflict(reference.use().first(Role.COLOR).path() + " names it too");
        }
    }

    public static void preservedOrUsed(CheckContext context) {
        for (Reference preserve : Subpass.of(context).preserves) {
            if (!preserve.isUsed() || preserve.use().roles() == Role.PRESERVE.bit) {
                continue;
            }
            if ((preserve.use().roles() & MEMBERS) != 0) {
                Faults.atIndex(context, preserve).conflict(preserve.use().first.path() + " names it too");
            } else {
                context.undecided(CHAINED);
            }
        }
    }

    public static void preservedFromEarlierSubpass(CheckContext context) {
        Pass pass = Pass.of(context);
        if (!pass.has(Role.PRESERVE) || !pass.isWhole()) {
            return;
        }
        // By source subpass, one more than the latest subpass that was seen to depend on it.
        int[] dependants = new int[pass.subpasses.length];
        long budget = Memory.MAX_TOTAL;
        for (Subpass subpass : pass.subpasses) {
            for (Dependency incoming = subpass.incoming(); incoming != null; incoming = incoming.nextIncoming()) {
                dependants[incoming.srcSubpass] = subpass.index + 1;
            }
            for (Reference preserve : subpass.preserves) {
                if (preserve.described(context) == null) {
                    continue;
                }
                Use source = preserve.use().earlier;
                while (source != null && dependants[source.subpass.index] != subpass.index + 1 && --budget > 0) {
                    source = source.earlier;
                }
                if (budget <= 0) {
                    context.undecided("the pass preserves too many attachments to follow");
                    return;
                }
                if (source == null) {
                    Faults.atIndex(context, preserve)
                            .conflict("subpass " + subpass.index + " depends on no subpass that uses or preserves it");
                }
            }
        }
    }

    public static void noInputsWhenTransformed(CheckContext context) {
        Subpass subpass = Subpass.of(context);
        Pass pass = subpass.pass;
        for (Reference input : subpass.inputs) {
            if (input.isUsed() && pass.requireGiven(context) && (pass.flags & pass.names.passTransform) != 0) {
                Faults.atIndex(context, input).member("flags");
            }
        }
    }
}
