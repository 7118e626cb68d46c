package dev.vkgen.spec.diff;

import dev.vkgen.spec.diff.TypeChange.Kind;
import dev.vkgen.spec.diff.TypeChange.Part;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the included extensions that a release deprecates, makes obsolete or promotes. */
final class ExtensionComparison {
    private ExtensionComparison() {}

    static List<TypeChange> of(Registry from, Registry to, List<String> includes) {
        List<String> names = includes.stream().map(String::strip).toList();
        List<TypeChange> changes = new ArrayList<>();
        for (Extension after : to.extensions()) {
            String name = after.name();
            Extension before = from.extension(name).orElse(null);
            if (before != null && (names.contains(name) || names.contains("all"))) {
                note(changes, name, Kind.DEPRECATED, retirement(from, before), retirement(to, after));
                note(changes, name, Kind.PROMOTED, promotion(before), promotion(after));
            }
        }
        return changes;
    }

    private static void note(
            List<TypeChange> changes, String name, Kind kind, @Nullable String before, @Nullable String after) {
        if (after != null && !Objects.equals(before, after)) {
            changes.add(new TypeChange(name, Part.TYPE, name, kind, before, after, false, "extension " + after));
        }
    }

    private static @Nullable String promotion(Extension extension) {
        return extension.promotedTo() == null ? null : "promoted to " + extension.promotedTo();
    }

    private static @Nullable String retirement(Registry registry, Extension extension) {
        ExtensionDetails details = registry.extensionDetails(extension.name()).orElse(null);
        if (details == null || !(details.deprecated() || details.obsolete())) {
            return null;
        }
        String successor = details.obsolete() ? details.obsoletedBy() : extension.deprecatedBy();
        return (details.obsolete() ? "made obsolete" : "deprecated")
                + (successor == null ? " with no successor" : " by " + successor);
    }
}
