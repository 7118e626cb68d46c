package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Context;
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
    public boolean isOn(Context context) {
        return ((Run) context).on[row];
    }

    /** Whether an extension is enabled by its own name, whatever it was promoted to. */
    public boolean isNamed(Context context) {
        return ((Run) context).state.named[row];
    }
}
