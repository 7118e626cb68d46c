package dev.vkgen.generator.coverage;

import java.util.Locale;

/** Where the body of a rule's stub comes from. */
public enum RuleStatus {
    /** Compiled from the registry, so it follows a new wording by itself. */
    GENERATED,
    /** A hand-written check that implements exactly this wording. */
    RUNTIME,
    /** The runtime knows the rule, but not this wording, so its check does not run. */
    REWORDED,
    /** There is no check. */
    UNCHECKED;

    /** Whether the stub checks anything. */
    public boolean checked() {
        return this == GENERATED || this == RUNTIME;
    }

    /** The name in lower case, as reports print it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
