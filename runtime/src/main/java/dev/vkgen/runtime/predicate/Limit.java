package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Table;

/** A limit or property of the device that a rule asks about. */
public final class Limit {
    private final String name;
    private final String missing;
    private final int row;

    /** One that the release does not know is never known. */
    public Limit(Catalog catalog, String name) {
        Table names = catalog.table("limits");
        int found = names.find(name);
        this.name = name;
        this.missing = "the device description lacks " + name;
        this.row = found < 0 ? names.size() : found;
    }

    public String name() {
        return name;
    }

    public boolean isKnown(CheckContext context) {
        return context.deviceState().limitKnown[row];
    }

    /** Whether it is known. If not, the rule in hand is reported as undecided. */
    public boolean require(CheckContext context) {
        if (isKnown(context)) {
            return true;
        }
        context.undecided(missing);
        return false;
    }

    /** A known integer, mask or boolean. */
    public long value(CheckContext context) {
        return context.deviceState().limitBits[row];
    }

    /** A known floating-point limit. */
    public double real(CheckContext context) {
        return context.deviceState().limitReals[row];
    }
}
