package dev.vkgen.spec.diff;

import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Registry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the declarations of two selections by any name that they share, so that a promotion is one change.
 * A command takes part {@linkplain Command#asStruct as a struct}.
 */
final class Counterparts {
    /** A declaration on both sides, or on one. */
    record Pair(@Nullable Declaration before, @Nullable Declaration after) {
        Declaration latest() {
            return after != null ? after : Objects.requireNonNull(before);
        }

        String name() {
            return latest().name();
        }
    }

    final Selection from;
    final Selection to;
    final List<Pair> pairs = new ArrayList<>();

    private final Registry earlier;
    private final Registry later;

    Counterparts(Selection from, Selection to) {
        this.from = from;
        this.to = to;
        boolean forward = from.registry().version().compareTo(to.registry().version()) <= 0;
        earlier = (forward ? from : to).registry();
        later = (forward ? to : from).registry();
        Set<String> paired = new HashSet<>();
        for (Declaration before : declarations(from)) {
            Declaration after = selected(to, before);
            pairs.add(new Pair(before, after));
            if (after != null) {
                paired.add(after.name());
            }
        }
        for (Declaration after : declarations(to)) {
            if (!paired.contains(after.name())) {
                // It has a counterpart all the same if it is one of two types that the other release merges.
                pairs.add(new Pair(selected(from, after), after));
            }
        }
        pairs.sort(Comparator.comparing(Pair::name));
    }

    /** One spelling for all the names that either release has for a thing. */
    String commonName(String name) {
        return later.primaryName(earlier.primaryName(name));
    }

    /** What a release has under any name of a declaration from another. */
    static Optional<Declaration> counterpart(Registry registry, Declaration declaration) {
        return names(declaration.name(), declaration.aliases()).stream()
                .flatMap(name -> lookUp(registry, name).stream())
                .findFirst();
    }

    static Optional<Declaration> lookUp(Registry registry, String name) {
        return Optional.<Declaration>empty()
                .or(() -> registry.struct(name))
                .or(() -> registry.enumeration(name))
                .or(() -> registry.flags(name))
                .or(() -> registry.handle(name))
                .or(() -> registry.constant(name))
                .or(() -> registry.command(name).map(Command::asStruct));
    }

    static List<String> names(String primary, List<String> aliases) {
        return Stream.concat(Stream.of(primary), aliases.stream()).toList();
    }

    /** Asks the selection first, so that a broken declaration outside it is never resolved. */
    private static @Nullable Declaration selected(Selection selection, Declaration declaration) {
        return names(declaration.name(), declaration.aliases()).stream()
                .filter(selection::contains)
                .flatMap(name -> lookUp(selection.registry(), name).stream())
                .findFirst()
                .orElse(null);
    }

    private static List<Declaration> declarations(Selection selection) {
        List<Declaration> all = new ArrayList<>(selection.structsAndCommands());
        all.addAll(selection.enumerations());
        all.addAll(selection.flags());
        all.addAll(selection.handles());
        all.addAll(selection.constants());
        return all;
    }
}
