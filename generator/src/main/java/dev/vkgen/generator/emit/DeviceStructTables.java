package dev.vkgen.generator.emit;

import dev.vkgen.generator.device.FeatureNames;
import dev.vkgen.generator.source.Columns;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Scalar;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The catalog's tables through which the runtime reads the structs that describe a device, whatever the selection. */
final class DeviceStructTables {
    private static final String FEATURES = "VkPhysicalDeviceFeatures2";
    private static final String PROPERTIES = "VkPhysicalDeviceProperties2";

    /** Each struct without which no device can be read, and the members that are needed of it. */
    private static final String[][] NEEDED = {
        {"VkApplicationInfo", "sType", "apiVersion"},
        {"VkInstanceCreateInfo", "sType", "pApplicationInfo", "enabledExtensionCount", "ppEnabledExtensionNames"},
        {"VkDeviceCreateInfo", "sType", "pEnabledFeatures", "enabledExtensionCount", "ppEnabledExtensionNames"},
        {FEATURES, "sType", "features"},
        {PROPERTIES, "sType", "properties"},
        {"VkPhysicalDeviceProperties", "apiVersion", "limits"}
    };

    /** Those of the optional parts of a description. */
    private static final String[][] OPTIONAL = {
        {"VkPhysicalDeviceMemoryProperties", "memoryTypeCount", "memoryTypes", "memoryHeapCount", "memoryHeaps"},
        {"VkMemoryType", "propertyFlags", "heapIndex"},
        {"VkMemoryHeap", "size", "flags"},
        {"VkQueueFamilyProperties", "queueFlags", "queueCount", "timestampValidBits", "minImageTransferGranularity"},
        {"VkExtent3D", "width", "height", "depth"},
        {"VkFormatProperties", "linearTilingFeatures", "optimalTilingFeatures", "bufferFeatures"},
        {"VkFormatProperties2", "sType", "formatProperties"},
        {"VkFormatProperties3", "sType", "linearTilingFeatures", "optimalTilingFeatures", "bufferFeatures"}
    };

    private static final Columns PLACES = new Columns("name", "number");
    private static final Columns FIELDS = new Columns("sType", "struct", "providers", "fields");

    /** Keeps a row far below what one string constant holds. */
    private static final int LONG_ROW = 4000;

    private final Registry registry;
    private final Map<String, Long> places = new TreeMap<>();
    private final boolean complete;

    DeviceStructTables(Registry registry) {
        this.registry = registry;
        boolean all = true;
        for (String[] names : NEEDED) {
            all = all && addPlaces(names);
        }
        complete = all;
    }

    /** Whether the registry has the structs. */
    boolean isComplete() {
        return complete;
    }

    void addTo(Map<String, List<String>> tables) {
        List<String> placeRows = new ArrayList<>();
        if (complete) {
            for (String[] names : OPTIONAL) {
                addPlaces(names);
            }
            places.forEach((name, place) -> placeRows.add(PLACES.row(name, place)));
        }
        tables.put("devicePlaces", PLACES.table(placeRows));
        tables.put("featureFields", complete ? rows(registry.features(), FEATURES) : List.of());
        tables.put("propertyFields", complete ? rows(registry.limits(), PROPERTIES) : List.of());
    }

    /** A scalar's kind, {@code u}, {@code i} or {@code f}, and its size in bytes. */
    static String code(Scalar scalar) {
        return (scalar.floating() ? "f" : scalar.unsigned() ? "u" : "i") + scalar.size();
    }

    private boolean addPlaces(String[] names) {
        Optional<Struct> struct;
        try {
            struct = registry.struct(names[0]).or(() -> registry.struct(names[0] + "KHR"));
        } catch (SpecException broken) {
            // A broken struct must stop only the selections that include it.
            return false;
        }
        if (struct.isEmpty()) {
            return false;
        }
        places.put("sizeof " + names[0], (long) struct.get().size());
        EnumConstant sType = struct.get().sType();
        for (int i = 1; i < names.length; i++) {
            Optional<Member> member = struct.get().member(names[i]);
            if (names[i].equals("sType") && sType != null) {
                places.put(names[0], sType.value());
            } else if (!names[i].equals("sType") && member.isPresent()) {
                places.put(names[0] + "." + names[i], (long) member.get().offset());
            } else {
                return false;
            }
        }
        return true;
    }

    /** The core structs have no sType, so they count as part of the head of the chain, which embeds them. */
    private List<String> rows(List<DeviceField> fields, String head) {
        FeatureNames features = new FeatureNames(registry);
        List<String> rows = new ArrayList<>();
        for (int at = 0; at < fields.size(); ) {
            String struct = fields.get(at).struct();
            EnumConstant sType = fields.get(at).sType();
            long base = sType == null ? embedding(struct) : 0;
            StringBuilder cell = new StringBuilder();
            while (at < fields.size() && fields.get(at).struct().equals(struct) && cell.length() < LONG_ROW) {
                DeviceField field = fields.get(at++);
                cell.append(cell.isEmpty() ? "" : ",")
                        .append(head.equals(FEATURES) ? features.exact(struct, field.name()) : field.name())
                        .append(' ')
                        .append(base + field.offset())
                        .append(' ')
                        .append(code(field.scalar()));
            }
            if (sType != null) {
                String providers =
                        EnumEmitter.cell(registry.struct(struct).orElseThrow().providers());
                rows.add(FIELDS.row(sType.value(), struct, head.equals(FEATURES) ? "" : providers, cell));
            } else if (base >= 0) {
                rows.add(FIELDS.row(place(head), struct, "", cell));
            }
        }
        return FIELDS.table(rows);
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
