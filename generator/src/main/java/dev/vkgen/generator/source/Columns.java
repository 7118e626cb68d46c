package dev.vkgen.generator.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The columns of a table that generated code hands to the runtime. They are named here alone: the table starts with a
 * line of the names, and the runtime asks for a cell by name.
 */
public final class Columns {
    private final List<String> names;

    /** Only the last column may hold a bar. */
    public Columns(String... names) {
        this.names = List.of(names);
    }

    /** Takes one cell for each column. A {@code boolean} is a cell that is empty or not. */
    public String row(Object... cells) {
        if (cells.length != names.size()) {
            throw new IllegalArgumentException(Arrays.toString(cells) + " does not fit the columns " + names);
        }
        Object[] texts = new Object[cells.length];
        for (int i = 0; i < cells.length; i++) {
            texts[i] = cells[i] instanceof Boolean flag ? (flag ? "y" : "") : cells[i];
        }
        return Literals.row(texts);
    }

    /** The lines of a table of these rows; none if there is no row. */
    public List<String> table(Collection<String> rows) {
        List<String> lines = new ArrayList<>(rows.size() + 1);
        if (!rows.isEmpty()) {
            lines.add("#" + String.join("|", names));
        }
        lines.addAll(rows);
        return lines;
    }
}
