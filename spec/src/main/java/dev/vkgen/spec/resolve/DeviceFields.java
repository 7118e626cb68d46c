package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import java.util.ArrayList;
import java.util.List;

/** The features and limits of a device, as the members of the structs in which it reports them. */
final class DeviceFields {
    /** Longer arrays are lists and blobs, not limits. */
    private static final int LONGEST_ARRAY = 16;

    private static final String LIMITS = "VkPhysicalDeviceLimits";

    private DeviceFields() {}

    static List<DeviceField> features(Structs structs) {
        List<DeviceField> fields = new ArrayList<>();
        for (Struct struct : resolve(structs, List.of("VkPhysicalDeviceFeatures"), "VkPhysicalDeviceFeatures2")) {
            for (Member member : struct.members()) {
                if (member.type().kind() == TypeRef.Kind.BOOL && member.isValue()) {
                    addNumbers(fields, struct, "", 0, member);
                }
            }
        }
        return List.copyOf(fields);
    }

    static List<DeviceField> limits(Structs structs) {
        List<DeviceField> fields = new ArrayList<>();
        List<String> core = List.of(LIMITS, "VkPhysicalDeviceProperties");
        for (Struct struct : resolve(structs, core, "VkPhysicalDeviceProperties2")) {
            for (Member member : struct.members()) {
                TypeRef type = member.type();
                if (type.kind() == TypeRef.Kind.STRUCT
                        && member.isValue()
                        && !type.name().equals(LIMITS)) {
                    for (Member part : structs.struct(type.name()).members()) {
                        addNumbers(fields, struct, member.name() + ".", member.offset(), part);
                    }
                } else if (!member.name().equals("sType")) {
                    addNumbers(fields, struct, "", 0, member);
                }
            }
        }
        return List.copyOf(fields);
    }

    private static List<Struct> resolve(Structs structs, List<String> core, String head) {
        List<String> names = new ArrayList<>(core);
        names.addAll(structs.extendedBy(head));
        List<Struct> resolved = new ArrayList<>();
        for (String name : names) {
            try {
                if (structs.isStruct(name)) {
                    resolved.add(structs.struct(name));
                }
            } catch (SpecException e) {
                // Every selection asks for these tables, but a broken struct must stop only those that include it.
            }
        }
        return resolved;
    }

    private static void addNumbers(List<DeviceField> fields, Struct struct, String prefix, int base, Member member) {
        Scalar scalar = member.type().scalar();
        if (scalar == null || member.pointers() > 0 || member.bitField() || !isNumber(member.type())) {
            return;
        }
        int offset = base + member.offset();
        List<Integer> dimensions = member.dimensions();
        if (dimensions.isEmpty()) {
            fields.add(new DeviceField(prefix + member.name(), struct.name(), struct.sType(), offset, scalar));
            for (String alias : member.aliases()) {
                fields.add(new DeviceField(prefix + alias, struct.name(), struct.sType(), offset, scalar));
            }
        } else if (dimensions.size() == 1 && dimensions.get(0) <= LONGEST_ARRAY) {
            for (int i = 0; i < dimensions.get(0); i++) {
                String name = prefix + member.name() + "[" + i + "]";
                fields.add(new DeviceField(name, struct.name(), struct.sType(), offset + i * scalar.size(), scalar));
            }
        }
    }

    private static boolean isNumber(TypeRef type) {
        return switch (type.kind()) {
            case BOOL, NUMBER, ENUM, FLAG_BITS, FLAGS -> true;
            default -> false;
        };
    }
}
