package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How one validator treats one struct: its stubs, and the members to look into. */
final class Binding {
    final StructType type;
    final @Nullable StructRules rules;

    /** Where its rules start in the validator's numbering. */
    final int firstRule;

    final boolean hasChain;

    /** The members that hold or point to structs, or to arrays that rules may read. */
    final Edge[] edges;

    /** By place among the type's extenders, filled on first use. */
    final @Nullable Binding[] extenders;

    /** By place among the extenders, whether it was found to be defined on the device. Threads may race. */
    private final boolean[] defined;

    private volatile @Nullable Table ruleRows;

    /** A member to look into. */
    static final class Edge {
        final Field field;
        final @Nullable StructType type;

        /** Filled on first use. Threads may race: a binding's state is in final fields. */
        @Nullable
        Binding target;

        Edge(Field field) {
            this.field = field;
            this.type = field.structType();
        }
    }

    Binding(StructType type, @Nullable StructRules rules, int firstRule) {
        this.type = type;
        this.rules = rules;
        this.firstRule = firstRule;
        hasChain = type.hasChain();
        List<Edge> found = new ArrayList<>();
        for (Field field : type.fields()) {
            if (field.isInput() && !field.isLink() && (field.kind() == Field.Kind.STRUCT || isList(field))) {
                found.add(new Edge(field));
            }
        }
        edges = found.toArray(new Edge[0]);
        extenders = new Binding[hasChain ? type.extenders().size() : 0];
        defined = new boolean[extenders.length];
    }

    /** Whether something that provides an extender is on. */
    boolean defines(int extender, DeviceState device) {
        if (!defined[extender]) {
            List<String> providers = type.extenders().providers(extender);
            boolean provided = providers.isEmpty();
            for (String provider : providers) {
                provided = provided || device.provides(provider);
            }
            defined[extender] = provided;
            return provided;
        }
        return true;
    }

    /** Blobs, such as shader code, are rightly huge, and no rule reads them through. */
    private static boolean isList(Field field) {
        return field.pointers() > 0 && field.isCounted() && field.stride() > 1;
    }

    /** The id, the link and the text of a rule. */
    String[] describe(int rule) {
        Table rows = ruleRows;
        if (rows == null) {
            rows = new Table(Objects.requireNonNull(rules).ruleRows());
            ruleRows = rows;
        }
        String[] cells = rows.cells(rule, 3);
        cells[1] = "https://docs.vulkan.org/spec/latest/" + cells[1] + "#" + cells[0];
        return cells;
    }
}
