package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the tables through which the runtime reads a program's device chains, whatever the selection. They have a
 * class of their own, so that only programs that ask load them.
 */
final class DeviceTablesEmitter {
    static final String NAME = "VulkanDeviceTables";

    private static final String FEATURES = "VkPhysicalDeviceFeatures2";
    private static final String PROPERTIES = "VkPhysicalDeviceProperties2";

    /** Each struct that is read by name, and the members that are needed of it. */
    private static final String[][] PLACES = {
        {"VkApplicationInfo", "apiVersion"},
        {"VkInstanceCreateInfo", "pApplicationInfo", "enabledExtensionCount", "ppEnabledExtensionNames"},
        {"VkDeviceCreateInfo", "pEnabledFeatures", "enabledExtensionCount", "ppEnabledExtensionNames"},
        {FEATURES, "features"},
        {PROPERTIES, "properties"},
        {"VkPhysicalDeviceProperties", "apiVersion", "limits"}
    };

    /** Keeps a row far below what one string constant holds. */
    private static final int LONG_ROW = 4000;

    private final Target target;
    private final Map<String, Long> places;

    private DeviceTablesEmitter(Target target, Map<String, Long> places) {
        this.target = target;
        this.places = places;
    }

    /** Null for a registry that lacks the structs. */
    static @Nullable TypeSpec emit(Target target) {
        Map<String, Long> places = new TreeMap<>();
        for (String[] names : PLACES) {
            if (!addPlaces(places, target, names)) {
                return null;
            }
        }
        return new DeviceTablesEmitter(target, places).emit();
    }

    private static boolean addPlaces(Map<String, Long> places, Target target, String[] names) {
        Optional<Struct> struct;
        try {
            struct = target.registry().struct(names[0]);
        } catch (SpecException broken) {
            // A broken struct must stop only the selections that include it.
            return false;
        }
        if (struct.isEmpty()) {
            return false;
        }
        EnumConstant sType = struct.get().sType();
        if (sType != null) {
            places.put(names[0], sType.value());
        }
        for (int i = 1; i < names.length; i++) {
            Optional<Member> member = struct.get().member(names[i]);
            if (member.isEmpty()) {
                return false;
            }
            places.put(names[0] + "." + names[i], (long) member.get().offset());
        }
        return sType != null || names[0].equals("VkPhysicalDeviceProperties");
    }

    private TypeSpec emit() {
        List<String> placeRows = new ArrayList<>();
        for (Map.Entry<String, Long> place : places.entrySet()) {
            placeRows.add(Literals.row(place.getKey(), place.getValue()));
        }
        return TypeSpec.classBuilder(target.type(NAME))
                .addJavadoc("Where the structs that describe a device keep its features and limits.\n")
                .addModifiers(FINAL)
                .addField(table("PLACES", placeRows))
                .addField(table("FEATURES", rows(target.registry().features(), FEATURES)))
                .addField(table("PROPERTIES", rows(target.registry().limits(), PROPERTIES)))
                .addMethod(Methods.privateConstructor())
                .addMethod(MethodSpec.methodBuilder("reader")
                        .addModifiers(STATIC)
                        .returns(Types.runtime("", "DeviceReader"))
                        .addCode(
                                "return $T.of($T.INSTANCE, PLACES, FEATURES, PROPERTIES);\n",
                                Types.runtime(".device", "DeviceChains"),
                                target.catalog())
                        .build())
                .build();
    }

    private static FieldSpec table(String name, List<String> rows) {
        ClassName table = Types.runtime(".table", "Table");
        return FieldSpec.builder(table, name, PRIVATE, STATIC, FINAL)
                .initializer("new $T($L)", table, Literals.rows(rows))
                .build();
    }

    /** The core structs have no sType, so they count as part of the head of the chain, which embeds them. */
    private List<String> rows(List<DeviceField> fields, String head) {
        List<String> rows = new ArrayList<>();
        for (int at = 0; at < fields.size(); ) {
            String struct = fields.get(at).struct();
            EnumConstant sType = fields.get(at).sType();
            long base = sType == null ? embedding(struct) : 0;
            StringBuilder cell = new StringBuilder();
            while (at < fields.size() && fields.get(at).struct().equals(struct) && cell.length() < LONG_ROW) {
                DeviceField field = fields.get(at++);
                Scalar scalar = field.scalar();
                cell.append(cell.isEmpty() ? "" : ",")
                        .append(field.name())
                        .append(' ')
                        .append(base + field.offset())
                        .append(scalar.floating() ? " f" : scalar.unsigned() ? " u" : " i")
                        .append(scalar.size());
            }
            if (sType != null) {
                String providers = EnumEmitter.cell(target.struct(struct).providers());
                rows.add(Literals.row(sType.value(), struct, head.equals(FEATURES) ? "" : providers, cell));
            } else if (base >= 0) {
                rows.add(Literals.row(place(head), struct, "", cell));
            }
        }
        return rows;
    }

    /** Where a core struct starts in the head of its chain; -1 for any other. */
    private long embedding(String struct) {
        return switch (struct) {
            case "VkPhysicalDeviceFeatures" -> place(FEATURES + ".features");
            case "VkPhysicalDeviceProperties" -> place(PROPERTIES + ".properties");
            case "VkPhysicalDeviceLimits" ->
                place(PROPERTIES + ".properties") + place("VkPhysicalDeviceProperties.limits");
            default -> -1;
        };
    }

    private long place(String name) {
        return Objects.requireNonNull(places.get(name));
    }
}
