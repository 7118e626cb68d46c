package dev.vkgen.runtime.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rows of text with cells between bars. String constants cost a class nothing until they are read, and are not bound
 * by the size limit of a method, which is why generated code keeps its data so.
 */
public final class Table {
    /** A table that is searched this often for each of its rows is worth an index. */
    private static final int SEARCHES_BEFORE_INDEX = 2;

    private final List<String> columns;
    private final String[] rows;
    private volatile @Nullable Map<String, Integer> index;

    /** Threads may race: it only says when to make the index. */
    private int searches;

    /** Joins chunks of whole lines, each ended by a line feed. A first line that starts with # names the columns. */
    public Table(String... chunks) {
        List<String> lines = new ArrayList<>();
        for (String chunk : chunks) {
            for (int start = 0, end; (end = chunk.indexOf('\n', start)) >= 0; start = end + 1) {
                lines.add(chunk.substring(start, end));
            }
        }
        boolean named = !lines.isEmpty() && lines.getFirst().startsWith("#");
        columns = named ? items(lines.removeFirst().substring(1), '|') : List.of();
        rows = lines.toArray(new String[0]);
    }

    public int size() {
        return rows.length;
    }

    /** The first cell of a row. */
    public String key(int row) {
        int bar = rows[row].indexOf('|');
        return bar < 0 ? rows[row] : rows[row].substring(0, bar);
    }

    public List<String> keys() {
        List<String> keys = new ArrayList<>(rows.length);
        for (int row = 0; row < rows.length; row++) {
            keys.add(key(row));
        }
        return keys;
    }

    public Row row(int row) {
        return new Row(columns, cells(row, columns.size()));
    }

    /** Exactly {@code count} cells: missing ones are empty, and the last takes the rest of the row. */
    private String[] cells(int row, int count) {
        String line = rows[row];
        String[] cells = new String[count];
        int start = 0;
        for (int i = 0; i < count; i++) {
            int bar = i == count - 1 ? -1 : line.indexOf('|', start);
            int end = bar < 0 ? line.length() : bar;
            cells[i] = line.substring(start, end);
            start = bar < 0 ? end : end + 1;
        }
        return cells;
    }

    /** The row with this key in a table that is sorted by key, or -1. */
    public int find(String key) {
        Map<String, Integer> known = index;
        if (known != null) {
            return known.getOrDefault(key, -1);
        }
        if (++searches > SEARCHES_BEFORE_INDEX * rows.length) {
            known = new HashMap<>();
            for (int row = 0; row < rows.length; row++) {
                known.putIfAbsent(key(row), row);
            }
            index = known;
        }
        return search(key);
    }

    private int search(String key) {
        int low = 0;
        int high = rows.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = compareKey(rows[middle], key);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    private static int compareKey(String row, String key) {
        for (int i = 0; ; i++) {
            int own = i == row.length() || row.charAt(i) == '|' ? -1 : row.charAt(i);
            int other = i == key.length() ? -1 : key.charAt(i);
            if (own != other || own < 0) {
                return own - other;
            }
        }
    }

    /** The items of a cell that holds a list. */
    public static List<String> items(String cell, char separator) {
        if (cell.isEmpty()) {
            return List.of();
        }
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int end; (end = cell.indexOf(separator, start)) >= 0; start = end + 1) {
            items.add(cell.substring(start, end));
        }
        items.add(cell.substring(start));
        return List.copyOf(items);
    }
}
