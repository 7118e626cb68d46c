package dev.vkgen.runtime.validation;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Validator;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.support.StructView;
import java.lang.ref.Reference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The validator of one generated package, bound to one device. */
public final class BoundValidator implements Validator {
    private final DeviceState state;
    private final Map<String, StructRules> overrides;
    private final Set<String> suppressed;

    /** By index of the struct. Read without a lock: a binding's state is in final fields. */
    private final @Nullable Binding[] bindings;

    private int rulesBound;

    private BoundValidator(DeviceState state, Map<String, StructRules> overrides, Set<String> suppressed) {
        this.state = state;
        this.overrides = overrides;
        this.suppressed = suppressed;
        bindings = new Binding[state.catalog.table("structs").size()];
    }

    /**
     * A validator with the generated stubs.
     *
     * @throws IllegalArgumentException if the device names something that the release does not know
     */
    public static Validator of(Catalog catalog, Device device) {
        return new BoundValidator(new DeviceState(catalog, device), Map.of(), Set.of());
    }

    @Override
    public Report validate(Struct struct) {
        StructType type = requireOwn(StructView.readableType(struct), struct);
        Frame root = new Frame(null, bind(type));
        root.address = struct.nativeAddress();
        Run run = new Run(state, root);
        try {
            new Walk(this, run).start(root);
            return new RunReport(type.name(), run, suppressed);
        } finally {
            // An automatic arena must not free the struct while it is read by address.
            Reference.reachabilityFence(struct);
        }
    }

    @Override
    public Validator with(Rules... more) {
        Map<String, StructRules> merged = new HashMap<>(overrides);
        for (Rules rules : more) {
            if (!(rules instanceof StructRules stubs)) {
                throw new IllegalArgumentException(
                        rules.getClass().getName() + " does not extend a generated Rules class.");
            }
            merged.put(requireOwn(stubs.type(), rules).name(), stubs);
        }
        return new BoundValidator(state, merged, suppressed);
    }

    @Override
    public Validator suppressing(String... ids) {
        Set<String> merged = new HashSet<>(suppressed);
        for (String id : ids) {
            if (!id.matches("(VUID|VKGEN)-\\S+|\\d{5}")) {
                throw new IllegalArgumentException(
                        id + " is not a rule's id. Give it as a finding shows it, or give its five digits.");
            }
            merged.add(id);
        }
        return new BoundValidator(state, overrides, merged);
    }

    @Override
    public Device device() {
        return state.device;
    }

    Binding bind(StructType type) {
        Binding binding = bindings[type.index()];
        return binding != null ? binding : bindOnce(type);
    }

    private synchronized Binding bindOnce(StructType type) {
        Binding binding = bindings[type.index()];
        if (binding == null) {
            StructRules override = overrides.get(type.name());
            StructRules rules = override != null ? override : (StructRules) type.newRules();
            binding = new Binding(type, rules, rulesBound);
            rulesBound += rules == null ? 0 : rules.ruleCount();
            bindings[type.index()] = binding;
        }
        return binding;
    }

    private StructType requireOwn(StructType type, Object given) {
        if (!type.catalog().equals(state.catalog)) {
            throw new IllegalArgumentException(given.getClass().getName() + " does not belong to this validator, which"
                    + " was generated into " + state.catalog.getClass().getPackageName()
                    + ". Use the Vulkan.validator of its own package.");
        }
        return type;
    }
}
