package dev.vkgen.generator.emit;

import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The rows of the catalog's tables. Those that the runtime searches by name are sorted. */
final class CatalogTables {
    private static final String LINEAR_COLOR_ATTACHMENT = "VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV";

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

    private CatalogTables() {}

    static Map<String, List<String>> of(Target target) {
        Registry registry = target.registry();
        Map<String, List<String>> tables = new TreeMap<>();
        tables.put("structs", index(target.selection().structs()));
        tables.put("enums", index(target.selection().enumerations()));
        tables.put("constants", constants(registry));
        tables.put("formats", formats(registry));
        tables.put("limits", List.copyOf(names(registry.limits())));
        List<String> versions = new ArrayList<>();
        for (CoreVersion version : registry.coreVersions()) {
            versions.add(version.name());
        }
        tables.put("versions", versions);
        Set<String> capabilities = names(registry.features());
        capabilities.addAll(versions);
        for (Extension extension : registry.extensions()) {
            capabilities.add(extension.name());
        }
        tables.put("capabilities", List.copyOf(capabilities));
        tables.put("promotions", promotions(registry, List.copyOf(capabilities)));
        SyncRows sync = new SyncRows(registry);
        tables.put("accesses", sync.accesses());
        tables.put("pipelines", sync.pipelines());
        return tables;
    }

    private static Set<String> names(List<DeviceField> fields) {
        Set<String> names = new TreeSet<>();
        for (DeviceField field : fields) {
            names.add(field.name());
        }
        return names;
    }

    /** Every name and alias, with the place of its declaration. */
    private static List<String> index(List<? extends Declaration> declarations) {
        Map<String, String> rows = new TreeMap<>();
        for (int i = 0; i < declarations.size(); i++) {
            addNames(rows, declarations.get(i), i);
        }
        return List.copyOf(rows.values());
    }

    private static List<String> constants(Registry registry) {
        Map<String, String> rows = new TreeMap<>();
        for (Constant constant : registry.constants()) {
            if (!constant.type().floating()) {
                addNames(rows, constant, constant.value().longValue());
            }
        }
        // The checks need this one bit of a type that no render pass struct has.
        Optional<EnumConstant> linear = registry.enumConstant(LINEAR_COLOR_ATTACHMENT);
        if (linear.isPresent()) {
            rows.put(
                    LINEAR_COLOR_ATTACHMENT,
                    Literals.row(LINEAR_COLOR_ATTACHMENT, linear.get().value()));
        }
        return List.copyOf(rows.values());
    }

    private static void addNames(Map<String, String> rows, Declaration declaration, long number) {
        rows.put(declaration.name(), Literals.row(declaration.name(), number));
        for (String alias : declaration.aliases()) {
            rows.put(alias, Literals.row(alias, number));
        }
    }

    /** Each extension with every successor that turns it on, the nearest first. */
    private static List<String> promotions(Registry registry, List<String> capabilities) {
        List<String> rows = new ArrayList<>();
        // These come first, since only the extension itself turns on its feature: its core version does not.
        for (String[] alias : FEATURE_ALIASES) {
            int extension = Collections.binarySearch(capabilities, alias[0]);
            int feature = Collections.binarySearch(capabilities, alias[1]);
            if (extension >= 0 && feature >= 0) {
                rows.add(Literals.row(feature, extension, alias[1] + " in " + alias[0]));
            }
        }
        for (Extension extension : registry.extensions()) {
            Set<String> seen = new HashSet<>();
            String successor = extension.promotedTo();
            while (successor != null && seen.add(successor)) {
                int row = Collections.binarySearch(capabilities, successor);
                if (row >= 0) {
                    int own = Collections.binarySearch(capabilities, extension.name());
                    rows.add(Literals.row(own, row, extension.name() + " in " + successor));
                }
                Optional<Extension> next = registry.extension(successor);
                successor = next.isPresent() ? next.get().promotedTo() : null;
            }
        }
        return rows;
    }

    private static List<String> formats(Registry registry) {
        Map<Long, String> rows = new TreeMap<>();
        for (Format format : registry.formats()) {
            StringJoiner extent = new StringJoiner("x");
            for (int side : format.blockExtent()) {
                extent.add(Integer.toString(side));
            }
            StringJoiner components = new StringJoiner(",");
            for (Format.Component component : format.components()) {
                components.add(word(component.name()) + " " + component.bits() + " " + word(component.numericType()));
            }
            StringJoiner planes = new StringJoiner(",");
            for (Format.Plane plane : format.planes()) {
                planes.add(word(plane.compatible()) + " " + plane.widthDivisor() + " " + plane.heightDivisor());
            }
            rows.put(
                    format.value(),
                    Literals.row(
                            format.value(),
                            format.name(),
                            Objects.requireNonNullElse(format.compatibilityClass(), ""),
                            format.blockSize(),
                            format.texelsPerBlock(),
                            extent,
                            format.packed(),
                            Objects.requireNonNullElse(format.compression(), ""),
                            components,
                            planes));
        }
        return List.copyOf(rows.values());
    }

    /** A part of a list item, which can be neither empty nor hold a separator. */
    private static String word(@Nullable String text) {
        return text == null || text.isBlank() ? "?" : text.replace(' ', '_').replace(',', '_');
    }
}
