package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.support.Catalog;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks up the constants of one enum type by the part of their names that every release shares. */
public record Constants(@Nullable EnumTable table, String prefix) {
    /** The value of an enum constant that the release lacks. No {@code int} equals it. */
    static final long NONE = Long.MIN_VALUE;

    public static Constants of(Catalog catalog, String type, String prefix) {
        return new Constants(catalog.enumTable(type), prefix);
    }

    public long value(String name) {
        return find(prefix + name, NONE);
    }

    /** The union of these bits; those that the release lacks add nothing. */
    public long bits(String... names) {
        long bits = 0;
        for (String name : names) {
            bits |= find(prefix + name, 0);
        }
        return bits;
    }

    private long find(String name, long absent) {
        for (String vendor : PassSymbols.VENDORS) {
            Optional<EnumTable.Entry> entry =
                    table == null ? Optional.empty() : table.byName(vendor.isEmpty() ? name : name + "_" + vendor);
            if (entry.isPresent()) {
                return entry.get().value();
            }
        }
        return absent;
    }
}
