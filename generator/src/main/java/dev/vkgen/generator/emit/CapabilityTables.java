package dev.vkgen.generator.emit;

import dev.vkgen.generator.device.FeatureNames;
import dev.vkgen.generator.source.Columns;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/** The catalog's tables of what a device can have on, and of what each struct and command needs on. */
final class CapabilityTables {
    /** Extensions with no feature struct, and the features that the specification made their aliases on promotion. */
    private static final String[][] FEATURE_ALIASES = {
        {"VK_KHR_shader_draw_parameters", "shaderDrawParameters"},
        {"VK_KHR_draw_indirect_count", "drawIndirectCount"},
        {"VK_KHR_sampler_mirror_clamp_to_edge", "samplerMirrorClampToEdge"},
        {"VK_EXT_descriptor_indexing", "descriptorIndexing"},
        {"VK_EXT_sampler_filter_minmax", "samplerFilterMinmax"},
        {"VK_EXT_shader_viewport_index_layer", "shaderOutputViewportIndex"},
        {"VK_EXT_shader_viewport_index_layer", "shaderOutputLayer"}
    };

    private static final Columns SHARED = new Columns("name", "features");
    private static final Columns PROMOTIONS = new Columns("implied", "by", "names");
    private static final Columns ROOTS = new Columns("name", "providers", "kind", "infoPointer");

    private static final String PHYSICAL_DEVICE = "VkPhysicalDevice";

    private CapabilityTables() {}

    static void addTo(Map<String, List<String>> tables, Selection selection, boolean devicesAreRead) {
        Registry registry = selection.registry();
        List<String> versions = new ArrayList<>();
        for (CoreVersion version : registry.coreVersions()) {
            versions.add(version.name());
        }
        tables.put("versions", versions);
        FeatureNames features = new FeatureNames(registry);
        Set<String> capabilities = new TreeSet<>(features.all());
        capabilities.addAll(versions);
        for (Extension extension : registry.extensions()) {
            capabilities.add(extension.name());
        }
        List<String> shared = new ArrayList<>();
        for (String feature : features.all()) {
            if (features.isShared(feature)) {
                StringJoiner cell = new StringJoiner(",");
                for (List<String> synonyms : sharing(registry, features, feature)) {
                    capabilities.addAll(synonyms);
                    cell.add(String.join(" ", synonyms));
                }
                shared.add(SHARED.row(feature, cell));
            }
        }
        tables.put("sharedFeatures", SHARED.table(shared));
        tables.put("capabilities", List.copyOf(capabilities));
        tables.put("promotions", promotions(registry, List.copyOf(capabilities)));
        tables.put("roots", roots(selection, devicesAreRead));
    }

    /**
     * For each of the features that share a name, all the names that it goes by. In a rule the bare name means the
     * feature of the core if there is one, and otherwise any of them.
     */
    private static List<List<String>> sharing(Registry registry, FeatureNames features, String feature) {
        List<String> core = new ArrayList<>();
        List<List<String>> all = new ArrayList<>();
        for (String struct : features.structsOf(feature)) {
            List<String> names = features.isCore(struct) ? core : new ArrayList<>();
            if (names.isEmpty()) {
                all.add(names);
            }
            names.add(struct + "::" + feature);
            for (String alias : registry.struct(struct).orElseThrow().aliases()) {
                names.add(alias + "::" + feature);
            }
        }
        for (List<String> names : core.isEmpty() ? all : List.of(core)) {
            names.add(feature);
        }
        return all;
    }

    /** Each extension with every successor that turns it on, the nearest first. */
    private static List<String> promotions(Registry registry, List<String> capabilities) {
        List<String> rows = new ArrayList<>();
        // These come first, since only the extension itself turns on its feature: its core version does not.
        for (String[] alias : FEATURE_ALIASES) {
            int extension = Collections.binarySearch(capabilities, alias[0]);
            int feature = Collections.binarySearch(capabilities, alias[1]);
            if (extension >= 0 && feature >= 0) {
                rows.add(PROMOTIONS.row(feature, extension, alias[1] + " in " + alias[0]));
            }
        }
        for (Extension extension : registry.extensions()) {
            Set<String> seen = new HashSet<>();
            String successor = extension.promotedTo();
            while (successor != null && seen.add(successor)) {
                int row = Collections.binarySearch(capabilities, successor);
                if (row >= 0) {
                    int own = Collections.binarySearch(capabilities, extension.name());
                    rows.add(PROMOTIONS.row(own, row, extension.name() + " in " + successor));
                }
                Optional<Extension> next = registry.extension(successor);
                successor = next.isPresent() ? next.get().promotedTo() : null;
            }
        }
        return PROMOTIONS.table(rows);
    }

    /** The structs and commands that need something on, or that see the device in a way of their own. */
    private static List<String> roots(Selection selection, boolean devicesAreRead) {
        Set<String> asked = queryParameters(selection.registry());
        Map<String, String> rows = new TreeMap<>();
        for (Struct struct : selection.structsAndCommands()) {
            String kind = kind(struct, asked);
            if (!kind.equals("QUERY") && !devicesAreRead) {
                kind = "";
            }
            boolean first = false;
            for (Provider provider : struct.providers()) {
                first |= provider.name().equals("VK_VERSION_1_0");
            }
            Optional<Member> info = kind.isEmpty() ? Optional.empty() : struct.member("pCreateInfo");
            if (!first || !kind.isEmpty()) {
                rows.put(
                        struct.name(),
                        ROOTS.row(
                                struct.name(),
                                first ? "" : EnumEmitter.cell(struct.providers()),
                                kind,
                                info.isPresent() ? info.get().offset() : ""));
            }
        }
        return ROOTS.table(rows.values());
    }

    private static String kind(Struct struct, Set<String> asked) {
        return switch (struct.name()) {
            case "VkInstanceCreateInfo", "vkCreateInstance" -> "INSTANCE";
            case "VkDeviceCreateInfo", "vkCreateDevice" -> "DEVICE";
            default -> isQuery(struct, asked) ? "QUERY" : "";
        };
    }

    private static boolean isQuery(Struct struct, Set<String> asked) {
        if (struct.isCommand()) {
            return !struct.members().isEmpty()
                    && struct.members().get(0).type().name().equals(PHYSICAL_DEVICE);
        }
        return struct.name().startsWith(PHYSICAL_DEVICE)
                || asked.contains(struct.name())
                || (!struct.extendsStructs().isEmpty() && asked.containsAll(struct.extendsStructs()));
    }

    /** The types that queries of a physical device take or fill. */
    private static Set<String> queryParameters(Registry registry) {
        Set<String> types = new HashSet<>();
        for (String name : registry.commandNames()) {
            if (name.contains("PhysicalDevice")) {
                try {
                    for (Member parameter :
                            registry.command(name).map(Command::parameters).orElse(List.of())) {
                        types.add(parameter.type().name());
                    }
                } catch (SpecException broken) {
                    // A broken command must stop only the selections that include it.
                }
            }
        }
        return types;
    }
}
