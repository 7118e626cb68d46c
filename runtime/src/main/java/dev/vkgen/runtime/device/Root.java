package dev.vkgen.runtime.device;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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

    private record Known(Map<StructType, Root> byType) {}

    static Root of(Catalog catalog, StructType type) {
        Known known = catalog.kept(Known.class);
        if (known == null) {
            known = catalog.keep(Known.class, new Known(new ConcurrentHashMap<>()));
        }
        Root root = known.byType.get(type);
        if (root == null) {
            root = read(catalog.table("roots"), type.name());
            known.byType.put(type, root);
        }
        return root;
    }

    private static Root read(Table roots, String name) {
        int row = roots.find(name);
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
