package dev.vkgen.runtime.support;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import java.lang.foreign.MemorySegment;
import java.util.Map;

/** A catalog of tables alone, for tests that need no generated class. */
public final class TableCatalog extends Catalog {
    private final Map<String, String> tables;

    public TableCatalog(Map<String, String> tables) {
        super(RuntimeCompatibility.REVISION, "test", "1.0.0");
        this.tables = tables;
    }

    @Override
    protected String[] rows(String table) {
        return new String[] {tables.getOrDefault(table, "")};
    }

    @Override
    protected StructType structAt(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected Struct viewAt(int index, MemorySegment memory, long base) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected Rules rulesAt(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected StructType commandAt(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected Rules commandRulesAt(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected EnumTable enumAt(int index) {
        throw new UnsupportedOperationException();
    }
}
