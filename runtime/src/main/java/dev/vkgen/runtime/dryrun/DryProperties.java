package dev.vkgen.runtime.dryrun;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.call.NativeStruct;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.predicate.Limit;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Fills the structs of features and properties from a description. */
final class DryProperties {
    private final DeviceState state;
    private final Set<String> logged = ConcurrentHashMap.newKeySet();

    DryProperties(DeviceState state) {
        this.state = state;
    }

    long features(NativeStruct answer) {
        for (NativeStruct struct : withChain(answer)) {
            for (Field member : struct.type().fields()) {
                if (member.kind() == Field.Kind.BOOL) {
                    struct.write(member, 0, state.provides(struct.type().name() + "::" + member.name()) ? 1 : 0);
                }
            }
        }
        return Answer.SUCCESS;
    }

    /** A limit that is neither stated nor demanded is left as it is, and the log says so. */
    long properties(NativeStruct answer) {
        List<NativeStruct> structs = withChain(answer);
        NativeStruct core = structs.removeFirst();
        List<String> release = Table.items(state.catalog.release(), '.');
        Device.ApiVersion version = state.device
                .apiVersion()
                .orElse(new Device.ApiVersion(Integer.parseInt(release.get(0)), Integer.parseInt(release.get(1))));
        core.write("apiVersion", NativeStruct.packed(version)).write("deviceName", "vkgen dry run");
        structs.addAll(List.of(core.struct("limits"), core.struct("sparseProperties")));
        List<String> unknown = new ArrayList<>();
        for (NativeStruct struct : structs) {
            limits(struct, "", unknown);
        }
        unknown.removeIf(name -> !logged.add(name));
        if (!unknown.isEmpty()) {
            System.getLogger("dev.vkgen")
                    .log(
                            System.Logger.Level.WARNING,
                            "A dry run has left these properties unset, as the device's description lacks them: "
                                    + String.join(", ", unknown));
        }
        return Answer.SUCCESS;
    }

    private void limits(NativeStruct struct, String prefix, List<String> unknown) {
        List<Field> members = struct.type().fields();
        for (Field member : members.subList(struct.type().hasChain() ? 2 : 0, members.size())) {
            String name = prefix + member.name();
            if (member.pointers() > 0 || member.stride() == 1) {
                unknown.add(name);
            } else if (member.kind() == Field.Kind.STRUCT) {
                limits(struct.struct(member.name()), name + ".", unknown);
            } else {
                for (int i = 0; i < struct.count(member); i++) {
                    Number value = new Limit(state.catalog, member.isArray() ? name + "[" + i + "]" : name)
                            .statedOrLeast(state);
                    if (value == null) {
                        unknown.add(name);
                    } else {
                        boolean real = member.kind() == Field.Kind.FLOAT;
                        struct.write(member, i, real ? Float.floatToIntBits(value.floatValue()) : value.longValue());
                    }
                }
            }
        }
    }

    /** The struct of Vulkan 1.0, then those chained ones that the device has. A driver too leaves the others alone. */
    private List<NativeStruct> withChain(NativeStruct answer) {
        List<NativeStruct> structs = new ArrayList<>(List.of(DryPhysicalDevice.core(answer)));
        for (NativeStruct chained : answer.chain()) {
            if (state.missingProviders(chained.type()).isEmpty()) {
                structs.add(chained);
            }
        }
        return structs;
    }
}
