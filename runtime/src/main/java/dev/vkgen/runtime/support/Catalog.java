package dev.vkgen.runtime.support;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.table.Table;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one generated package knows about its release. The runtime holds no Vulkan offsets or numbers, and
 * asks here by name. Each part is loaded when it is first needed.
 */
public abstract class Catalog {
    private final String release;
    private final Map<String, Table> tables = new ConcurrentHashMap<>();
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    /**
     * Refuses generated code that this runtime cannot serve.
     *
     * @param revision of the contract between generated code and the runtime
     */
    protected Catalog(int revision, String generatorVersion, String release) {
        RuntimeCompatibility.check(revision, generatorVersion, ValueLayout.ADDRESS.byteSize());
        this.release = release;
    }

    /** The chunks of a named table. */
    protected abstract String[] rows(String table);

    /** The struct whose index the table {@code structs} gives. */
    protected abstract StructType structAt(int index);

    protected abstract Struct viewAt(int index, MemorySegment memory, long base);

    /** New stubs for a struct; null if it has no rules. */
    protected abstract @Nullable Rules rulesAt(int index);

    /** The command whose index the table {@code commands} gives. */
    protected abstract StructType commandAt(int index);

    protected abstract Rules commandRulesAt(int index);

    /** The enum whose index the table {@code enums} gives. */
    protected abstract EnumTable enumAt(int index);

    /** The release, as in {@code 1.4.321}. */
    public final String release() {
        return release;
    }

    public final Table table(String name) {
        Table table = tables.get(name);
        if (table == null) {
            table = new Table(rows(name));
            tables.put(name, table);
        }
        return table;
    }

    /** The column {@code number} of a row, or {@code absent}. */
    public final long number(String table, String key, long absent) {
        Table rows = table(table);
        int row = rows.find(key);
        return row < 0 ? absent : rows.row(row).number("number");
    }

    /** A generated struct by its name or alias. */
    public final @Nullable StructType struct(String name) {
        int index = (int) number("structs", name, -1);
        return index < 0 ? null : structAt(index);
    }

    /** The parameters of a generated command, by its name or alias. */
    public final @Nullable StructType command(String name) {
        int index = (int) number("commands", name, -1);
        return index < 0 ? null : commandAt(index);
    }

    /** More than the index of any struct or command. */
    public final int typeCount() {
        return table("structs").size() + table("commands").size();
    }

    /** A generated enum or flag bit type by its name or alias. */
    public final @Nullable EnumTable enumTable(String name) {
        int index = (int) number("enums", name, -1);
        return index < 0 ? null : enumAt(index);
    }

    /** What {@link #keep} was given for this class, or null. */
    public final <T> @Nullable T kept(Class<T> type) {
        return type.cast(derived.get(type));
    }

    /** Keeps something that was worked out from this catalog, and returns the one instance that all callers share. */
    public final <T> T keep(Class<T> type, T value) {
        Object earlier = derived.putIfAbsent(type, value);
        return earlier == null ? value : type.cast(earlier);
    }
}
