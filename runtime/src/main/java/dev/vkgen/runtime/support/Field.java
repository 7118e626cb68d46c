package dev.vkgen.runtime.support;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.memory.NextChain;
import dev.vkgen.runtime.table.Row;
import dev.vkgen.runtime.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One member of a generated struct. */
public final class Field {
    /** What a member holds, once pointers and dimensions are taken away. */
    public enum Kind {
        /** {@code void}, or a foreign type that is only pointed to. */
        OPAQUE,
        CHAR,
        BOOL,
        SIGNED,
        UNSIGNED,
        FLOAT,
        ENUM,
        MASK,
        HANDLE,
        ADDRESS,
        STRUCT
    }

    private final Catalog catalog;
    private final String name;
    private final Kind kind;
    private final String typeName;
    private final int offsetBits;
    private final int bits;
    private final boolean bitField;
    private final int pointers;
    private final List<String> dimensions;
    private final boolean output;
    private final boolean conditional;
    private final List<String> selection;
    private final int addend;
    private final int divisor;
    private final boolean array;
    private @Nullable Field counter;
    private @Nullable Field innerCounter;
    private @Nullable Field selector;
    private @Nullable Field strideParameter;

    /**
     * Offsets and element sizes are in bits. The shape is {@code :}, stars, or dimensions as in {@code 3x4}. The length
     * is {@code (counter + addend) / divisor}, with no counter for a fixed one.
     */
    private Field(Catalog catalog, Row row) {
        this.catalog = catalog;
        name = row.text("name");
        kind = kind(row.text("kind"));
        typeName = row.text("type");
        offsetBits = row.integer("offset");
        bits = row.integer("bits");
        String shape = row.text("shape");
        bitField = shape.equals(":");
        pointers = shape.startsWith("*") ? shape.length() : 0;
        dimensions = bitField || pointers > 0 ? List.of() : Table.items(shape, 'x');
        output = row.has("output");
        conditional = row.has("conditional");
        array = row.has("counter") || row.has("addend") || !dimensions.isEmpty();
        addend = row.has("addend") ? row.integer("addend") : row.has("counter") ? 0 : capacity();
        divisor = row.has("divisor") ? row.integer("divisor") : 1;
        selection = row.items("selection");
    }

    /** {@code Kind.valueOf} would start up reflection, which costs a new JVM more than all the rest. */
    private static Kind kind(String name) {
        for (Kind kind : Kind.values()) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        throw new IllegalArgumentException("Unknown kind of member: " + name);
    }

    static List<Field> parse(Catalog catalog, Table table) {
        Row[] rows = new Row[table.size()];
        Map<String, Field> fields = new LinkedHashMap<>();
        for (int i = 0; i < rows.length; i++) {
            rows[i] = table.row(i);
            fields.put(rows[i].text("name"), new Field(catalog, rows[i]));
        }
        List<Field> ordered = List.copyOf(fields.values());
        for (int i = 0; i < rows.length; i++) {
            Field field = ordered.get(i);
            field.counter = fields.get(rows[i].text("counter"));
            field.selector = fields.get(rows[i].text("selector"));
            field.strideParameter = fields.get(rows[i].text("stride"));
            StructType holder = field.counter == null ? null : field.counter.structType();
            field.innerCounter = holder == null ? null : holder.field(rows[i].text("innerCounter"));
        }
        return ordered;
    }

    /** The C name of its struct or handle type, or of the enum that names its values; else empty. */
    public String typeName() {
        return typeName;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** In bytes. */
    public int offset() {
        return offsetBits / Byte.SIZE;
    }

    /** The size of one element in bytes; 0 for an opaque one. */
    public int elementSize() {
        return bits / Byte.SIZE;
    }

    /** The distance between the elements of the array, which for a pointer to pointers is that of pointers. */
    public int stride() {
        return pointers > 1 ? Long.BYTES : elementSize();
    }

    int bits() {
        return bits;
    }

    boolean isBitField() {
        return bitField;
    }

    public int pointers() {
        return pointers;
    }

    List<String> dimensions() {
        return dimensions;
    }

    public boolean isArray() {
        return array;
    }

    /** Whether this is {@code pNext}. */
    public boolean isLink() {
        return pointers == 1 && offset() == NextChain.LINK && name.equals("pNext");
    }

    /** Whether the registry vouches that the member always holds valid input, so that it may be followed. */
    public boolean isInput() {
        return !output && !conditional;
    }

    /** Whether Vulkan fills it, or what it points to. */
    public boolean isOutput() {
        return output;
    }

    /** Whether only explicit rules say when it counts, so that it may be garbage. */
    public boolean isConditional() {
        return conditional;
    }

    /** The sibling that gives the number of elements. */
    public @Nullable Field counter() {
        return counter;
    }

    /** Whether a sibling holds exactly the number of elements. */
    public boolean isCounted() {
        return counter != null && addend == 0 && divisor == 1;
    }

    /** For a union, the sibling that names its active arm. */
    public @Nullable Field selector() {
        return selector;
    }

    /** For a union with a selector, the arm that is active in the struct at an address; else null. */
    public @Nullable Field activeArm(long struct) {
        StructType union = structType();
        if (selector != null && union != null) {
            String value = Integer.toString((int) selector.read(struct));
            for (Field arm : union.fields()) {
                if (arm.selection.contains(value)) {
                    return arm;
                }
            }
        }
        return null;
    }

    public @Nullable StructType structType() {
        return kind == Kind.STRUCT ? catalog.struct(typeName) : null;
    }

    public @Nullable EnumTable constants() {
        return catalog.enumTable(typeName);
    }

    /** The bits of a scalar or pointer member of the struct at an address, zero-extended. */
    public long read(long struct) {
        if (bitField) {
            return (Memory.uint32(struct + offsetBits / Integer.SIZE * (long) Integer.BYTES)
                            >>> offsetBits % Integer.SIZE)
                    & ((1L << bits) - 1);
        }
        return Memory.unsigned(struct + offset(), pointers > 0 ? Long.BYTES : elementSize());
    }

    /** Where the elements start, in place or behind the pointer; 0 for a null pointer. */
    public long elements(long struct) {
        return pointers > 0 ? Memory.int64(struct + offset()) : struct + offset();
    }

    /** The number of elements, to be read as unsigned; 1 for a single value. */
    public long count(long struct) {
        long count = (counter == null ? 0 : counted(counter, struct)) + addend;
        if (divisor != 1) {
            count = Long.divideUnsigned(count, divisor);
        }
        return pointers > 0 || Long.compareUnsigned(count, capacity()) < 0 ? count : capacity();
    }

    /** A command may take the count behind a pointer, alone or in a struct. */
    private long counted(Field counter, long struct) {
        long value = counter.read(struct);
        if (counter.pointers == 0 || value == 0) {
            return value;
        }
        return innerCounter != null ? innerCounter.read(value) : Memory.unsigned(value, counter.elementSize());
    }

    /** Like {@link #stride()}, but for a parameter that another one gives a stride. */
    public long stride(long call) {
        return strideParameter == null ? stride() : strideParameter.read(call);
    }

    private int capacity() {
        int capacity = 1;
        for (int i = 0; i < dimensions.size(); i++) {
            capacity *= Integer.parseInt(dimensions.get(i));
        }
        return capacity;
    }
}
