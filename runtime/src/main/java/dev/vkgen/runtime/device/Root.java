package dev.vkgen.runtime.device;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.List;

/**
 * How a struct or command stands to the device when a validation starts at it.
 *
 * @param infoPointer the offset of a command's pointer to its create info; negative for a struct
 */
record Root(List<String> providers, Kind kind, int infoPointer) {
    private static final Root PLAIN = new Root(List.of(), Kind.OTHER, -1);

    enum Kind {
        /** It makes an instance. */
        INSTANCE,
        /** It makes a device. */
        DEVICE,
        /** It asks the physical device. */
        QUERY,
        OTHER
    }

    static Root of(Catalog catalog, StructType type) {
        Table roots = catalog.table("roots");
        int row = roots.find(type.name());
        if (row < 0) {
            return PLAIN;
        }
        Row cells = roots.row(row);
        return new Root(
                cells.items("providers"),
                cells.has("kind") ? Kind.valueOf(cells.text("kind")) : Kind.OTHER,
                cells.has("infoPointer") ? cells.integer("infoPointer") : -1);
    }
}
