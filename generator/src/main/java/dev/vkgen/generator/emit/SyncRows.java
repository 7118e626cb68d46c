package dev.vkgen.generator.emit;

import dev.vkgen.generator.source.Columns;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Sync;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Boils the tables of stages and accesses down to masks, with every shorthand flag worked in. */
final class SyncRows {
    private static final Columns ACCESSES = new Columns("bit", "stages", "name");
    private static final Columns PIPELINES = new Columns("kind", "number");

    private final Registry registry;
    private final Sync sync;

    SyncRows(Registry registry) {
        this.registry = registry;
        Optional<Sync> stated = registry.sync();
        sync = stated.isPresent() ? stated.get() : EarlySync.of(registry);
    }

    /** A row for each access that only some stages can perform. */
    List<String> accesses() {
        List<String> rows = new ArrayList<>();
        for (Sync.Access access : sync.accesses()) {
            long stages = mask(access.stages());
            long bit = mask(List.of(access.name()));
            if (stages != 0 && Long.bitCount(bit) == 1) {
                rows.add(ACCESSES.row(bit, withShorthands(stages, false), access.name()));
            }
        }
        return ACCESSES.table(rows);
    }

    /** {@code pipeline|stages}, for the pipelines that a subpass can have. */
    List<String> pipelines() {
        return PIPELINES.table(List.of(pipeline("graphics"), pipeline("subpass")));
    }

    private String pipeline(String kind) {
        long stages = 0;
        for (Sync.Pipeline pipeline : sync.pipelines()) {
            if (pipeline.name().startsWith(kind)) {
                stages |= mask(pipeline.ordered()) | mask(pipeline.unordered());
            }
        }
        for (Sync.Stage stage : sync.stages()) {
            if (kind.equals("graphics") && stage.name().contains("_ALL_GRAPHICS_")) {
                stages |= mask(stage.equivalent());
            }
        }
        return PIPELINES.row(kind, withShorthands(stages, true));
    }

    /** Adds each flag that stands for some of these stages or, if {@code wholly}, for nothing but them. */
    private long withShorthands(long stages, boolean wholly) {
        long all = stages;
        for (long before = 0; before != all; ) {
            before = all;
            for (Sync.Stage stage : sync.stages()) {
                long meaning = mask(stage.equivalent());
                if (meaning != 0 && (wholly ? (meaning & ~all) == 0 : (meaning & all) != 0)) {
                    all |= mask(List.of(stage.name()));
                }
            }
        }
        return all;
    }

    private long mask(List<String> names) {
        long mask = 0;
        for (String name : names) {
            Optional<EnumConstant> constant = registry.enumConstant(name);
            mask |= constant.isPresent() ? constant.get().value() : 0;
        }
        return mask;
    }
}
