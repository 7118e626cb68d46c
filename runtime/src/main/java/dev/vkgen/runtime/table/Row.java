package dev.vkgen.runtime.table;

import java.util.List;

/** One row of a {@link Table}, read by the names that its writer gave the columns. */
public final class Row {
    private final List<String> columns;
    private final String[] cells;

    Row(List<String> columns, String[] cells) {
        this.columns = columns;
        this.cells = cells;
    }

    public String text(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("A table with the columns " + columns + " has no " + column + ".");
        }
        return cells[index];
    }

    public int integer(String column) {
        return Integer.parseInt(text(column));
    }

    public long number(String column) {
        return Long.parseLong(text(column));
    }

    /** Whether the cell is not empty. */
    public boolean has(String column) {
        return !text(column).isEmpty();
    }

    /** The items of a cell that holds a list between commas. */
    public List<String> items(String column) {
        return Table.items(text(column), ',');
    }
}
