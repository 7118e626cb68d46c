package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.pass.Locator;
import dev.vkgen.runtime.pass.Reference;

/** Starts the findings of the checks of a render pass, whose paths begin at its create info. */
final class Faults {
    private Faults() {}

    static Context.Violation at(CheckContext context, String path) {
        return context.violationAt(Locator.origin(context.frame()), path);
    }

    /** A fault in which attachment a reference names. */
    static Context.Violation atIndex(CheckContext context, Reference reference) {
        return at(context, reference.path("attachment"));
    }

    /** A fault in which attachment a reference names, shown with a member of that attachment's description. */
    static Context.Violation atIndex(CheckContext context, Reference reference, String described) {
        return atIndex(context, reference).member(reference.descriptionPath(described));
    }

    /** Two references whose attachments do not agree in a member of their descriptions. */
    static Context.Violation mismatch(CheckContext context, Reference reference, Reference other, String described) {
        return atIndex(context, reference, described)
                .member(other.descriptionPath(described))
                .conflict("the " + described + " of the attachment that " + other.path() + " names");
    }
}
