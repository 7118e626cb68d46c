package dev.vkgen.spec.diff;

import dev.vkgen.spec.diff.TypeChange.Kind;
import dev.vkgen.spec.diff.TypeChange.Part;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Deprecation;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares one declaration with its counterpart. */
final class TypeComparison {
    private final Counterparts counterparts;
    private final String name;
    private final Changes changes;

    private TypeComparison(Counterparts counterparts, Declaration latest, List<TypeChange> sink) {
        this.counterparts = counterparts;
        this.name = latest.name();
        this.changes = new Changes(latest, sink);
    }

    static List<TypeChange> of(Counterparts counterparts) {
        List<TypeChange> all = new ArrayList<>();
        for (Counterparts.Pair pair : counterparts.pairs) {
            TypeComparison comparison = new TypeComparison(counterparts, pair.latest(), all);
            if (pair.before() != null && pair.after() != null) {
                comparison.compare(pair.before(), pair.after());
            } else if (pair.after() != null) {
                comparison.added(pair.after());
            } else if (pair.before() != null) {
                comparison.removed(pair.before());
            }
        }
        // Two types that merge into one may both report the same change.
        return all.stream().distinct().toList();
    }

    private void added(Declaration after) {
        String description;
        if (exists(counterparts.from.registry(), after)) {
            description = sort(after) + " joins the selection";
        } else {
            description = "new " + sort(after) + (after instanceof Constant constant ? " = " + value(constant) : "")
                    + providedBy(after.providers());
        }
        changes.added(part(after), name, sort(after), description);
    }

    private void removed(Declaration before) {
        String fate = exists(counterparts.to.registry(), before) ? " leaves the selection" : " removed";
        changes.removed(part(before), name, sort(before), sort(before) + fate);
    }

    private void compare(Declaration before, Declaration after) {
        String core = core(before) == null ? core(after) : null;
        changes.names(
                Part.TYPE,
                Counterparts.names(before.name(), before.aliases()),
                Counterparts.names(after.name(), after.aliases()),
                counterparts.to::contains,
                core == null ? "" : ", promoted to " + core);
        if (core != null
                && before.name().equals(after.name())
                && !before.providers().isEmpty()) {
            changes.add(Part.TYPE, name, Kind.PROMOTED, null, core, false, "promoted to " + core);
        }
        compareDeprecation(deprecation(before), deprecation(after));
        changes.compare(Part.TYPE, name, "kind", sort(before), sort(after), true);
        if (before instanceof Struct was && after instanceof Struct now) {
            new StructComparison(counterparts, changes, now.isCommand()).compare(was, now);
        } else if (before instanceof Enumeration was && after instanceof Enumeration now) {
            changes.compare(Part.LAYOUT, name, "width in bits", was.bitWidth(), now.bitWidth(), true);
            compareConstants(was, now);
        } else if (before instanceof Flags was && after instanceof Flags now) {
            changes.compare(Part.LAYOUT, name, "width in bits", was.bitWidth(), now.bitWidth(), true);
        } else if (before instanceof Constant was && after instanceof Constant now) {
            changes.compare(Part.CONSTANT, name, "type", was.type(), now.type(), true);
            changes.compare(Part.CONSTANT, name, "value", value(was), value(now), true);
        }
    }

    private void compareDeprecation(@Nullable Deprecation before, @Nullable Deprecation after) {
        String was = before == null ? null : before.by();
        if (after != null && !after.by().equals(was)) {
            String successor = after.supersededBy() == null ? "" : ", superseded by " + after.supersededBy();
            changes.add(
                    Part.TYPE,
                    name,
                    Kind.DEPRECATED,
                    was,
                    after.by(),
                    false,
                    "deprecated by " + after.by() + successor);
        } else if (after == null && was != null) {
            changes.add(Part.TYPE, name, Kind.CHANGED, was, null, false, "no longer deprecated by " + was);
        }
    }

    private void compareConstants(Enumeration before, Enumeration after) {
        Map<String, EnumConstant> old = byEveryName(before);
        Map<String, EnumConstant> current = byEveryName(after);
        for (EnumConstant was : before.constants()) {
            List<String> names = Counterparts.names(was.name(), was.aliases());
            EnumConstant now = names.stream()
                    .map(current::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (now == null) {
                changes.removed(Part.CONSTANT, was.name(), value(before, was), was.name() + " removed");
                continue;
            }
            changes.names(
                    Part.CONSTANT, names, Counterparts.names(now.name(), now.aliases()), current::containsKey, "");
            // An alias can move to another constant, so each name's value counts.
            for (String spelling : names) {
                EnumConstant meant = current.get(spelling);
                if (meant != null && meant.value() != was.value()) {
                    changes.compare(Part.CONSTANT, spelling, spelling, value(before, was), value(after, meant), true);
                }
            }
            if (!current.containsKey(was.name()) && now.value() != was.value()) {
                changes.compare(Part.CONSTANT, now.name(), now.name(), value(before, was), value(after, now), true);
            }
        }
        for (EnumConstant now : after.constants()) {
            if (!old.containsKey(now.name()) && now.aliases().stream().noneMatch(old::containsKey)) {
                String value = value(after, now);
                changes.added(
                        Part.CONSTANT,
                        now.name(),
                        value,
                        "new " + now.name() + " = " + value + providedBy(now.providers()));
            }
        }
    }

    private static Map<String, EnumConstant> byEveryName(Enumeration enumeration) {
        Map<String, EnumConstant> constants = new HashMap<>();
        for (EnumConstant constant : enumeration.constants()) {
            Counterparts.names(constant.name(), constant.aliases()).forEach(name -> constants.put(name, constant));
        }
        return constants;
    }

    /** Goes by the lists of names, since what is outside a selection may not resolve. */
    private static boolean exists(Registry registry, Declaration declaration) {
        return Counterparts.names(declaration.name(), declaration.aliases()).stream()
                .map(registry::primaryName)
                .anyMatch(name -> Collections.binarySearch(registry.structNames(), name) >= 0
                        || Collections.binarySearch(registry.enumerationNames(), name) >= 0
                        || Collections.binarySearch(registry.flagsNames(), name) >= 0
                        || Collections.binarySearch(registry.commandNames(), name) >= 0
                        || registry.handle(name).isPresent());
    }

    private static String value(Enumeration type, EnumConstant constant) {
        return type.bits() ? "0x" + Long.toHexString(constant.value()) : Long.toString(constant.value());
    }

    private static String value(Constant constant) {
        return constant.type().floating()
                ? constant.value().toString()
                : Long.toUnsignedString(constant.value().longValue());
    }

    private static String providedBy(List<Provider> providers) {
        return providers.isEmpty() ? "" : ", from " + providers.get(0).name();
    }

    private static @Nullable String core(Declaration declaration) {
        return declaration.providers().stream()
                .filter(Provider::core)
                .map(Provider::name)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Deprecation deprecation(Declaration declaration) {
        if (declaration instanceof Struct struct) {
            return struct.deprecation();
        }
        if (declaration instanceof Enumeration enumeration) {
            return enumeration.deprecation();
        }
        return declaration instanceof Flags flags ? flags.deprecation() : null;
    }

    private static Part part(Declaration declaration) {
        return declaration instanceof Constant ? Part.CONSTANT : Part.TYPE;
    }

    private static String sort(Declaration declaration) {
        if (declaration instanceof Struct struct) {
            return struct.isCommand() ? "command" : struct.union() ? "union" : "struct";
        }
        if (declaration instanceof Enumeration enumeration) {
            return enumeration.bits() ? "flag bits type" : "enum";
        }
        if (declaration instanceof Handle handle) {
            return handle.dispatchable() ? "dispatchable handle" : "handle";
        }
        return declaration instanceof Flags ? "mask type" : "constant";
    }
}
