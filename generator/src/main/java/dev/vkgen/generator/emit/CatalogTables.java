package dev.vkgen.generator.emit;

import dev.vkgen.generator.device.LeastLimits;
import dev.vkgen.generator.device.MandatoryFormats;
import dev.vkgen.generator.source.Columns;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Sync;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of the catalog's tables. Those that the runtime searches by name are sorted. */
final class CatalogTables {
    private static final String LINEAR_COLOR_ATTACHMENT = "VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV";

    private static final Columns NUMBERS = new Columns("name", "number");
    private static final Columns LIMITS = new Columns("name", "type", "least");
    private static final Columns STAGE_QUEUES = new Columns("stage", "queues");
    private static final Columns MANDATORY = new Columns("needs", "tiling", "features", "formats");
    private static final Columns FORMATS = new Columns(
            "value",
            "name",
            "class",
            "blockSize",
            "texels",
            "extent",
            "packed",
            "compression",
            "components",
            "planes",
            "aliases",
            "providers");

    private CatalogTables() {}

    static Map<String, List<String>> of(Target target) {
        Registry registry = target.registry();
        Map<String, List<String>> tables = new TreeMap<>();
        tables.put("structs", index(target.selection().structs()));
        tables.put("enums", index(target.selection().enumerations()));
        tables.put("constants", constants(registry));
        tables.put("formats", formats(registry));
        tables.put("mandatoryFormats", mandatoryFormats(registry));
        tables.put("limits", limits(registry));
        DeviceStructTables deviceStructs = new DeviceStructTables(registry);
        deviceStructs.addTo(tables);
        CapabilityTables.addTo(tables, target.selection(), deviceStructs.isComplete());
        SyncRows sync = new SyncRows(registry);
        tables.put("accesses", sync.accesses());
        tables.put("pipelines", sync.pipelines());
        tables.put("stageQueues", stageQueues(registry));
        return tables;
    }

    /** Each limit with its type, and the least values that are demanded of it, each after what must be on. */
    private static List<String> limits(Registry registry) {
        Map<String, List<String>> demands = new HashMap<>();
        for (LeastLimits.Least least : LeastLimits.of(registry)) {
            for (String capability : least.anyOf()) {
                demands.computeIfAbsent(least.limit(), name -> new ArrayList<>())
                        .add(capability + "=" + least.value().toPlainString());
            }
        }
        Map<String, String> rows = new TreeMap<>();
        for (DeviceField limit : registry.limits()) {
            String least = String.join(",", demands.getOrDefault(limit.name(), List.of()));
            rows.put(limit.name(), LIMITS.row(limit.name(), DeviceStructTables.code(limit.scalar()), least));
        }
        return LIMITS.table(rows.values());
    }

    /** Each stage that only some queues support. */
    private static List<String> stageQueues(Registry registry) {
        List<String> rows = new ArrayList<>();
        for (Sync.Stage stage : registry.sync().map(Sync::stages).orElse(List.of())) {
            long bit = mask(registry, List.of(stage.name()));
            long queues = mask(registry, stage.queues());
            if (Long.bitCount(bit) == 1 && queues != 0) {
                rows.add(STAGE_QUEUES.row(bit, queues));
            }
        }
        return STAGE_QUEUES.table(rows);
    }

    private static long mask(Registry registry, List<String> bits) {
        long mask = 0;
        for (String bit : bits) {
            mask |= registry.enumConstant(bit).map(EnumConstant::value).orElse(0L);
        }
        return mask;
    }

    private static List<String> mandatoryFormats(Registry registry) {
        List<String> rows = new ArrayList<>();
        for (MandatoryFormats.Mandatory mandatory : MandatoryFormats.of(registry)) {
            StringJoiner formats = new StringJoiner(",");
            for (long format : mandatory.formats()) {
                formats.add(Long.toString(format));
            }
            rows.add(MANDATORY.row(mandatory.needs(), mandatory.tiling(), mandatory.features(), formats));
        }
        return MANDATORY.table(rows);
    }

    /** Every name and alias, with the place of its declaration. */
    private static List<String> index(List<? extends Declaration> declarations) {
        Map<String, String> rows = new TreeMap<>();
        for (int i = 0; i < declarations.size(); i++) {
            addNames(rows, declarations.get(i), i);
        }
        return NUMBERS.table(rows.values());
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
                    NUMBERS.row(LINEAR_COLOR_ATTACHMENT, linear.get().value()));
        }
        return NUMBERS.table(rows.values());
    }

    private static void addNames(Map<String, String> rows, Declaration declaration, long number) {
        rows.put(declaration.name(), NUMBERS.row(declaration.name(), number));
        for (String alias : declaration.aliases()) {
            rows.put(alias, NUMBERS.row(alias, number));
        }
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
            Optional<EnumConstant> constant = registry.enumConstant(format.name());
            rows.put(
                    format.value(),
                    FORMATS.row(
                            format.value(),
                            format.name(),
                            Objects.requireNonNullElse(format.compatibilityClass(), ""),
                            format.blockSize(),
                            format.texelsPerBlock(),
                            extent,
                            format.packed(),
                            Objects.requireNonNullElse(format.compression(), ""),
                            components,
                            planes,
                            String.join(",", constant.map(EnumConstant::aliases).orElse(List.of())),
                            EnumEmitter.cell(
                                    constant.map(EnumConstant::providers).orElse(List.of()))));
        }
        return FORMATS.table(rows.values());
    }

    /** A part of a list item, which can be neither empty nor hold a separator. */
    private static String word(@Nullable String text) {
        return text == null || text.isBlank() ? "?" : text.replace(' ', '_').replace(',', '_');
    }
}
