package dev.vkgen.runtime.support;

import dev.vkgen.runtime.table.IntIndex;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.List;

/** The structs that may stand in one struct's {@code pNext} chain, whether or not they were generated. */
public final class Extenders {
    private final IntIndex index;
    private final String[] names;
    private final String[] providers;
    private final boolean[] repeatable;

    /** The rows are in the order of their {@code sType}. */
    Extenders(Table rows) {
        int[] types = new int[rows.size()];
        names = new String[types.length];
        providers = new String[types.length];
        repeatable = new boolean[types.length];
        for (int row = 0; row < types.length; row++) {
            Row cells = rows.row(row);
            types[row] = cells.integer("sType");
            names[row] = cells.text("name");
            providers[row] = cells.text("providers");
            repeatable[row] = cells.has("repeatable");
        }
        index = new IntIndex(types);
    }

    public int size() {
        return names.length;
    }

    /** Negative for a type that may not stand in the chain. */
    public int indexOf(int sType) {
        return index.indexOf(sType);
    }

    public String name(int index) {
        return names[index];
    }

    /** The core versions and extensions of which one must be on; empty if none need be. */
    public List<String> providers(int index) {
        return Table.items(providers[index], ',');
    }

    public boolean isRepeatable(int index) {
        return repeatable[index];
    }
}
