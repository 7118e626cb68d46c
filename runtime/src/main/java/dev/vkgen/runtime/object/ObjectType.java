package dev.vkgen.runtime.object;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A type of handle, such as {@code VkImage}. A catalog has one instance of each. */
public final class ObjectType {
    private final String name;
    private final String whyNeeded;
    final int index;
    private final boolean everyCreatorGenerated;

    private record All(Map<String, ObjectType> byName, Map<Integer, ObjectType> byConstant) {}

    private ObjectType(String name, int index, boolean everyCreatorGenerated) {
        this.name = name;
        this.index = index;
        whyNeeded = "it needs another object: a " + name + " that no tracker knows here";
        this.everyCreatorGenerated = everyCreatorGenerated;
    }

    /** By its name or alias. One that the release lacks has no objects. */
    public static ObjectType of(Catalog catalog, String name) {
        ObjectType type = all(catalog).byName().get(name);
        return type != null ? type : new ObjectType(name, -1, false);
    }

    /** By its {@code VkObjectType}; null if there is none such. */
    public static @Nullable ObjectType of(Catalog catalog, int constant) {
        return all(catalog).byConstant().get(constant);
    }

    private static All all(Catalog catalog) {
        All known = catalog.kept(All.class);
        if (known != null) {
            return known;
        }
        Table table = catalog.table("handles");
        All all = new All(new HashMap<>(), new HashMap<>());
        for (int i = 0; i < table.size(); i++) {
            Row row = table.row(i);
            ObjectType type = all.byName().get(row.text("primary"));
            if (type == null) {
                type = new ObjectType(row.text("primary"), i, row.has("followed"));
                all.byName().put(type.name, type);
            }
            all.byName().put(row.text("name"), type);
            if (row.has("constant")) {
                all.byConstant().put(row.integer("constant"), type);
            }
        }
        return catalog.keep(All.class, all);
    }

    public String name() {
        return name;
    }

    /** The reason of a rule that is open because an object of this type is not known. */
    public String whyNeeded() {
        return whyNeeded;
    }

    /** Whether such objects belong to a device, and every command that gives one was generated. */
    boolean isFollowed() {
        return everyCreatorGenerated;
    }

    @Override
    public String toString() {
        return name;
    }
}
