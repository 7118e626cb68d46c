package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.use.PointerUse;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bindings of one set of stubs. They know no device, so all validators with the generated stubs share them. */
final class BindingTable {
    private final Catalog catalog;
    final Map<String, StructRules> overrides;

    /** By index of the struct or command. Read without a lock: a binding's state is in final fields. */
    private final @Nullable Binding[] bindings;

    BindingTable(Catalog catalog, Map<String, StructRules> overrides) {
        this.catalog = catalog;
        this.overrides = overrides;
        bindings = new Binding[catalog.typeCount()];
    }

    static BindingTable of(Catalog catalog) {
        BindingTable known = catalog.kept(BindingTable.class);
        return known != null ? known : catalog.keep(BindingTable.class, new BindingTable(catalog, Map.of()));
    }

    Binding bind(StructType type) {
        Binding binding = bindings[type.index()];
        return binding != null ? binding : bindOnce(type);
    }

    /** The binding of the struct that a member holds or points to; null if it is no struct. */
    @Nullable
    Binding target(Binding.Edge edge) {
        Binding target = edge.target;
        if (target == null && edge.type != null) {
            target = bind(edge.type);
            edge.target = target;
        }
        return target;
    }

    /** One of the structs that may extend another; null if it was not generated. */
    Binding.@Nullable Extender extender(Binding head, int index) {
        Binding.Extender extender = head.extenders[index];
        if (extender == null) {
            StructType type = catalog.struct(head.type.extenders().name(index));
            extender = type == null ? null : new Binding.Extender(bind(type), PointerUse.ofChained(head.type, type));
            head.extenders[index] = extender;
        }
        return extender;
    }

    private synchronized Binding bindOnce(StructType type) {
        Binding binding = bindings[type.index()];
        if (binding == null) {
            StructRules override = overrides.get(type.name());
            StructRules rules = override != null ? override : (StructRules) type.newRules();
            binding = new Binding(type, rules, override != null);
            bindings[type.index()] = binding;
        }
        return binding;
    }
}
