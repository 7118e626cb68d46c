package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.pass.Reference;
import dev.vkgen.runtime.validation.Run;

/** Starts the findings of the checks, whose paths all begin at the validated struct. */
final class Faults {
    private Faults() {}

    static Context.Violation at(Context context, String path) {
        return ((Run) context).violationFromRoot(path);
    }

    /** A fault in which attachment a reference names. */
    static Context.Violation atIndex(Context context, Reference reference) {
        return at(context, reference.path("attachment"));
    }

    /** A fault in which attachment a reference names, shown with a member of that attachment's description. */
    static Context.Violation atIndex(Context context, Reference reference, String described) {
        return atIndex(context, reference).member(reference.descriptionPath(described));
    }

    /** Two references whose attachments do not agree in a member of their descriptions. */
    static Context.Violation mismatch(Context context, Reference reference, Reference other, String described) {
        return atIndex(context, reference, described)
                .member(other.descriptionPath(described))
                .conflict("the " + described + " of the attachment that " + other.path() + " names");
    }
}
