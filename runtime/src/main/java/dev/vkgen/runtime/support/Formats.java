package dev.vkgen.runtime.support;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.table.IntIndex;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The format table of a release. */
public final class Formats {
    private final Table rows;
    private final IntIndex index;
    private final @Nullable FormatInfo[] parsed;
    private volatile @Nullable Map<String, Integer> indexByName;

    private Formats(Table rows) {
        this.rows = rows;
        int[] values = new int[rows.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = Integer.parseInt(rows.key(row));
        }
        index = new IntIndex(values);
        parsed = new FormatInfo[values.length];
    }

    public static Formats of(Catalog catalog) {
        Formats known = catalog.kept(Formats.class);
        return known != null ? known : catalog.keep(Formats.class, new Formats(catalog.table("formats")));
    }

    public int size() {
        return parsed.length;
    }

    /** The place of a format in the table; negative for {@code VK_FORMAT_UNDEFINED} and for unknown values. */
    public int indexOf(int format) {
        return index.indexOf(format);
    }

    /** The value of the format at a place in the table. */
    public int value(int index) {
        return Integer.parseInt(rows.key(index));
    }

    /** What brings the format at a place in the table into the API; empty for those of the first version. */
    public List<String> providers(int index) {
        return rows.row(index).items("providers");
    }

    /** The place of each format under each of its names, sorted. */
    public Map<String, Integer> indexByName() {
        Map<String, Integer> known = indexByName;
        if (known == null) {
            known = new TreeMap<>();
            for (int row = 0; row < size(); row++) {
                Row cells = rows.row(row);
                known.put(cells.text("name"), row);
                for (String alias : cells.items("aliases")) {
                    known.put(alias, row);
                }
            }
            indexByName = known;
        }
        return known;
    }

    /** Null for {@code VK_FORMAT_UNDEFINED} and for unknown values. */
    public @Nullable FormatInfo get(int format) {
        int row = index.indexOf(format);
        if (row < 0) {
            return null;
        }
        FormatInfo info = parsed[row];
        return info != null ? info : parse(row);
    }

    /** Threads may race here: the result is immutable, and the same for each. */
    private FormatInfo parse(int row) {
        Row cells = rows.row(row);
        List<Integer> extent = new ArrayList<>();
        for (String side : Table.items(cells.text("extent"), 'x')) {
            extent.add(Integer.valueOf(side));
        }
        List<FormatInfo.Component> components = new ArrayList<>();
        boolean depth = false;
        boolean stencil = false;
        for (String item : cells.items("components")) {
            List<String> parts = Table.items(item, ' ');
            components.add(new FormatInfo.Component(parts.get(0), Integer.parseInt(parts.get(1)), parts.get(2)));
            depth |= parts.get(0).equals("D");
            stencil |= parts.get(0).equals("S");
        }
        List<FormatInfo.Plane> planes = new ArrayList<>();
        for (String item : cells.items("planes")) {
            List<String> parts = Table.items(item, ' ');
            planes.add(
                    new FormatInfo.Plane(Integer.parseInt(parts.get(1)), Integer.parseInt(parts.get(2)), parts.get(0)));
        }
        FormatInfo info = new FormatInfo(
                cells.text("name"),
                cells.text("class"),
                cells.integer("blockSize"),
                cells.integer("texels"),
                List.copyOf(extent),
                cells.integer("packed"),
                cells.text("compression"),
                List.copyOf(components),
                List.copyOf(planes),
                depth,
                stencil);
        parsed[row] = info;
        return info;
    }
}
