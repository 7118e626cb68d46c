package dev.vkgen.runtime.support;

import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.table.Table;
import java.lang.foreign.GroupLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a generated struct, union or command, and the structs that may extend it. */
public final class StructType {
    /** The {@link #sType} of a struct that has no fixed one. */
    public static final int NO_TYPE = -1;

    private final Catalog catalog;
    private final String name;
    private final boolean union;
    private final int size;
    private final int sType;
    private final String memberRows;
    private final String extenderRows;
    private final boolean command;
    private int indexPlusOne;
    private volatile @Nullable List<Field> fields;
    private volatile @Nullable Extenders extenders;
    private volatile @Nullable GroupLayout layout;

    /**
     * Describes a struct.
     *
     * @param memberRows as {@link Field} reads them
     * @param extenderRows as {@link Extenders} reads them
     */
    public StructType(
            Catalog catalog, String name, boolean union, int size, int sType, String memberRows, String extenderRows) {
        this.catalog = catalog;
        this.name = name;
        this.union = union;
        command = name.startsWith("vk");
        this.size = size;
        this.sType = sType;
        this.memberRows = memberRows;
        this.extenderRows = extenderRows;
    }

    public Catalog catalog() {
        return catalog;
    }

    public String name() {
        return name;
    }

    public boolean isUnion() {
        return union;
    }

    /** Whether the members are the parameters of a command, each in a slot of eight bytes. */
    public boolean isCommand() {
        return command;
    }

    /** In bytes. */
    public int size() {
        return size;
    }

    public int sType() {
        return sType;
    }

    /** Its place among the structs and commands of its catalog, which is below {@link Catalog#typeCount}. */
    public int index() {
        int known = indexPlusOne;
        if (known == 0) {
            known = 1
                    + (command
                            ? catalog.table("structs").size() + commandIndex()
                            : (int) catalog.number("structs", name, -1));
            indexPlusOne = known;
        }
        return known - 1;
    }

    private int commandIndex() {
        return (int) catalog.number("commands", name, -1);
    }

    public List<Field> fields() {
        List<Field> known = fields;
        if (known == null) {
            known = Field.parse(catalog, new Table(memberRows));
            fields = known;
        }
        return known;
    }

    public @Nullable Field field(String name) {
        for (Field field : fields()) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        return null;
    }

    /** Whether it starts with {@code sType} and {@code pNext}. */
    public boolean hasChain() {
        return fields().size() > 1 && fields().get(1).isLink();
    }

    public Extenders extenders() {
        Extenders known = extenders;
        if (known == null) {
            known = new Extenders(new Table(extenderRows));
            extenders = known;
        }
        return known;
    }

    public GroupLayout layout() {
        GroupLayout known = layout;
        if (known == null) {
            known = Layouts.of(this);
            layout = known;
        }
        return known;
    }

    public Struct view(long address) {
        return catalog.viewAt(index(), Memory.ALL, address);
    }

    /** New default stubs; null if the struct has no rules. */
    public @Nullable Rules newRules() {
        return command ? catalog.commandRulesAt(commandIndex()) : catalog.rulesAt(index());
    }
}
