package dev.vkgen.runtime.support;

import dev.vkgen.runtime.table.IntIndex;
import dev.vkgen.runtime.table.Table;

/** The structs that may stand in one struct's {@code pNext} chain, whether or not they were generated. */
public final class Extenders {
    private final IntIndex index;
    private final String[] names;
    private final boolean[] repeatable;

    /** Reads rows of {@code sType|name|repeatable}, in ascending order. */
    Extenders(Table rows) {
        int[] types = new int[rows.size()];
        names = new String[types.length];
        repeatable = new boolean[types.length];
        for (int row = 0; row < types.length; row++) {
            String[] cells = rows.cells(row, 3);
            types[row] = Integer.parseInt(cells[0]);
            names[row] = cells[1];
            repeatable[row] = !cells[2].isEmpty();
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

    public boolean isRepeatable(int index) {
        return repeatable[index];
    }
}
