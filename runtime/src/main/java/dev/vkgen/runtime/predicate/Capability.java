package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.device.Capabilities;
import dev.vkgen.runtime.support.Catalog;

/** A feature, an extension or a core version that a rule asks about. */
public final class Capability {
    private final String name;
    private final int row;

    /**
     * One that the release does not know is never on. A feature may be named as {@code Struct::member}. Where features
     * share a bare name, that means the one of the core if there is one, and otherwise any.
     */
    public Capability(Catalog catalog, String name) {
        this.name = name;
        this.row = Capabilities.row(catalog, name);
    }

    public String name() {
        return name;
    }

    /** A promoted extension is on from its core version. */
    public boolean isOn(CheckContext context) {
        return context.deviceState().on[row];
    }

    /** Whether an extension is enabled by its own name, whatever it was promoted to. */
    public boolean isNamed(CheckContext context) {
        return context.deviceState().named[row];
    }
}
