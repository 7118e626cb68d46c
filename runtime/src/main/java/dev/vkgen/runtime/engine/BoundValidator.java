package dev.vkgen.runtime.engine;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Rules;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.support.CallView;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import dev.vkgen.runtime.support.StructView;
import dev.vkgen.runtime.use.PointerUse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stubs of one generated package, bound to one device. Validators and trackers stand on it. */
public final class BoundValidator {
    final DeviceState state;
    private final Map<String, StructRules> overrides;
    private final Set<String> suppressed;

    /** By index of the struct or command. Read without a lock: a binding's state is in final fields. */
    private final @Nullable Binding[] bindings;

    private int numbersTaken;

    private BoundValidator(DeviceState state, Map<String, StructRules> overrides, Set<String> suppressed) {
        this.state = state;
        this.overrides = overrides;
        this.suppressed = suppressed;
        bindings = new Binding[state.catalog.typeCount()];
    }

    /**
     * With the generated stubs.
     *
     * @throws IllegalArgumentException if the device names something that the release does not know
     */
    public BoundValidator(Catalog catalog, Device device) {
        this(new DeviceState(catalog, device), Map.of(), Set.of());
    }

    public Catalog catalog() {
        return state.catalog;
    }

    public Device device() {
        return state.device;
    }

    public Report validate(Struct struct, ObjectStore objects) {
        try {
            return validate(typeOf(struct), struct.nativeAddress(), objects);
        } finally {
            // An automatic arena must not free the struct while it is read by address.
            java.lang.ref.Reference.reachabilityFence(struct);
        }
    }

    /** Checks the struct, or the arguments of a command, at an address. */
    public Report validate(StructType type, long address, ObjectStore objects) {
        WalkFrame root = new WalkFrame(bind(type), address);
        Run run = new Run(this, state, objects, root);
        new Walk(run).start(root);
        return new RunReport(type.name(), run);
    }

    /** A deep copy of a struct; null if it cannot be copied whole. */
    public @Nullable StoredStruct copy(StructType type, long address, ObjectStore objects) {
        WalkFrame root = new WalkFrame(bind(type), address);
        return new DeepCopy(new Run(this, state, objects, root)).of(root);
    }

    /** A deep copy of one of the structs that a parameter points to; null if there is none, or as for a struct. */
    public @Nullable StoredStruct copy(CallView call, Field parameter, int element, ObjectStore objects) {
        StructType type = parameter.structType();
        long first = parameter.elements(call.nativeAddress());
        if (type == null || first == 0) {
            return null;
        }
        WalkFrame root = new WalkFrame(bind(call.type()), call.nativeAddress());
        long address = first + (long) element * parameter.stride();
        int index = parameter.isArray() ? element : WalkFrame.SINGLE;
        return new DeepCopy(new Run(this, state, objects, root))
                .of(root.descend(bind(type), parameter, address, index));
    }

    /**
     * The type of a struct that may be read.
     *
     * @throws IllegalArgumentException if it was generated into another package
     * @throws IllegalStateException if its arena is closed
     */
    public StructType typeOf(Struct struct) {
        return requireOwn(StructView.readableType(struct), struct);
    }

    public BoundValidator with(Rules... more) {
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

    public BoundValidator suppressing(String... ids) {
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

    boolean suppresses(String vuid) {
        return suppressed.contains(vuid) || suppressed.contains(vuid.substring(vuid.lastIndexOf('-') + 1));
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
            StructType type = catalog().struct(head.type.extenders().name(index));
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
            binding = new Binding(type, rules, override != null, numbersTaken);
            numbersTaken += 1 + (rules == null ? 0 : rules.ruleCount());
            bindings[type.index()] = binding;
        }
        return binding;
    }

    /** Gives the type back, if it was generated into this validator's package. */
    public StructType requireOwn(StructType type, Object given) {
        if (!type.catalog().equals(state.catalog)) {
            throw new IllegalArgumentException(given.getClass().getName() + " does not belong to this validator, which"
                    + " was generated into " + state.catalog.getClass().getPackageName()
                    + ". Use the Vulkan.validator of its own package.");
        }
        return type;
    }
}
