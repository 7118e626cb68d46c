package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Table;

/** A feature, an extension or a core version that a rule asks about. */
public final class Capability {
    private final String name;
    private final int row;

    /** One that the release does not know is never on. */
    public Capability(Catalog catalog, String name) {
        Table names = catalog.table("capabilities");
        int found = names.find(name);
        this.name = name;
        this.row = found < 0 ? names.size() : found;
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
