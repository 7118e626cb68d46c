package dev.vkgen.runtime;

import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The constants of one enum or flag bit type, as its release declares them. */
public final class EnumTable {
    private final String typeName;
    private final String[] rows;
    private volatile @Nullable List<Entry> entries;

    /**
     * A constant.
     *
     * @param providers each core version or extension that makes it a valid value; {@code A+B} where it takes both;
     *     empty when it comes with its type
     */
    public record Entry(String name, long value, List<String> aliases, List<String> providers) {}

    /** For generated code. */
    public EnumTable(String typeName, String... rows) {
        this.typeName = typeName;
        this.rows = rows.clone();
    }

    /** The C name of the type. */
    public String typeName() {
        return typeName;
    }

    /** The constants in the order of the registry. Aliases are not entries of their own. */
    public List<Entry> entries() {
        List<Entry> known = entries;
        if (known == null) {
            Table table = new Table(rows);
            Entry[] parsed = new Entry[table.size()];
            for (int row = 0; row < parsed.length; row++) {
                Row constant = table.row(row);
                parsed[row] = new Entry(
                        constant.text("name"),
                        constant.number("value"),
                        constant.items("aliases"),
                        constant.items("providers"));
            }
            known = List.of(parsed);
            entries = known;
        }
        return known;
    }

    /** The constant with this name or alias. */
    public Optional<Entry> byName(String name) {
        for (Entry entry : entries()) {
            if (entry.name().equals(name) || entry.aliases().contains(name)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** The constant with this value. Flag bits are not sign-extended. */
    public Optional<Entry> byValue(long value) {
        for (Entry entry : entries()) {
            if (entry.value() == value) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** The name of an enum value, or the type and the number for one that this release does not know. */
    public String describe(long value) {
        Optional<Entry> entry = byValue(value);
        return entry.isPresent() ? entry.get().name() : typeName + "(" + value + ")";
    }

    /** The names of the bits of a mask between bars, and any unknown bits in hexadecimal. */
    public String describeMask(long mask) {
        Optional<Entry> whole = byValue(mask);
        if (whole.isPresent()) {
            return whole.get().name();
        }
        StringJoiner names = new StringJoiner(" | ").setEmptyValue("0");
        long rest = mask;
        for (Entry entry : entries()) {
            if (Long.bitCount(entry.value()) == 1 && (rest & entry.value()) != 0) {
                names.add(entry.name());
                rest &= ~entry.value();
            }
        }
        if (rest != 0) {
            names.add("0x" + Long.toHexString(rest));
        }
        return names.toString();
    }

    @Override
    public String toString() {
        return typeName;
    }
}
