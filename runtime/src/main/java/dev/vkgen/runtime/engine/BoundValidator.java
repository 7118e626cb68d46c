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
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stubs of one generated package, bound to one device. Validators and trackers stand on it. */
public final class BoundValidator {
    final DeviceState state;
    final BindingTable bindings;
    private final Set<String> suppressed;

    /** By index of a struct, then by place among its extenders: whether the device was found to provide it. */
    private final boolean[][] providedExtenders;

    private BoundValidator(DeviceState state, BindingTable bindings, Set<String> suppressed) {
        this.state = state;
        this.bindings = bindings;
        this.suppressed = suppressed;
        providedExtenders = new boolean[state.catalog.typeCount()][];
    }

    /**
     * With the generated stubs.
     *
     * @throws IllegalArgumentException if the device names something that the release does not know
     */
    public BoundValidator(Catalog catalog, Device device) {
        this(new DeviceState(catalog, device), BindingTable.of(catalog), Set.of());
    }

    public Catalog catalog() {
        return state.catalog;
    }

    public DeviceState deviceState() {
        return state;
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
        WalkFrame root = new WalkFrame(bindings.bind(type), address);
        Run run = new Run(this, state.seenBy(type, address), objects, root);
        new Walk(run).start(root);
        return new RunReport(type.name(), run);
    }

    /** A deep copy of a struct; null if it cannot be copied whole. */
    public @Nullable StoredStruct copy(StructType type, long address, ObjectStore objects) {
        WalkFrame root = new WalkFrame(bindings.bind(type), address);
        return new DeepCopy(new Run(this, state, objects, root)).of(root);
    }

    /** A deep copy of one of the structs that a parameter points to; null if there is none, or as for a struct. */
    public @Nullable StoredStruct copy(CallView call, Field parameter, int element, ObjectStore objects) {
        StructType type = parameter.structType();
        long first = parameter.elements(call.nativeAddress());
        if (type == null || first == 0) {
            return null;
        }
        WalkFrame root = new WalkFrame(bindings.bind(call.type()), call.nativeAddress());
        long address = first + (long) element * parameter.stride();
        int index = parameter.isArray() ? element : WalkFrame.SINGLE;
        return new DeepCopy(new Run(this, state, objects, root))
                .of(root.descend(bindings.bind(type), parameter, address, index));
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
        Map<String, StructRules> merged = new HashMap<>(bindings.overrides);
        for (Rules rules : more) {
            if (!(rules instanceof StructRules stubs)) {
                throw new IllegalArgumentException(
                        rules.getClass().getName() + " does not extend a generated Rules class.");
            }
            merged.put(requireOwn(stubs.type(), rules).name(), stubs);
        }
        return new BoundValidator(state, new BindingTable(state.catalog, merged), suppressed);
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
        return new BoundValidator(state, bindings, merged);
    }

    boolean suppressesNone() {
        return suppressed.isEmpty();
    }

    boolean suppresses(String vuid) {
        return suppressed.contains(vuid) || suppressed.contains(vuid.substring(vuid.lastIndexOf('-') + 1));
    }

    /** Threads may race to fill it: at worst an answer is worked out again. */
    boolean[] providedExtenders(Binding head) {
        boolean[] provided = providedExtenders[head.type.index()];
        if (provided == null) {
            provided = new boolean[head.extenders.length];
            providedExtenders[head.type.index()] = provided;
        }
        return provided;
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
