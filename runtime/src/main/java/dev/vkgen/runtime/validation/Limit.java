package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Context;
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

    public boolean isKnown(Context context) {
        return ((Run) context).state.limitKnown[row];
    }

    /** Whether it is known. If not, the rule in hand is reported as undecided. */
    public boolean require(Context context) {
        if (isKnown(context)) {
            return true;
        }
        context.undecided(missing);
        return false;
    }

    /** A known integer, mask or boolean. */
    public long value(Context context) {
        return ((Run) context).state.limitBits[row];
    }

    /** A known floating-point limit. */
    public double real(Context context) {
        return ((Run) context).state.limitReals[row];
    }
}
