package dev.vkgen.spec.diff;

import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import java.util.List;
import java.util.stream.Stream;

/** What changes for a selection from one release to another. Either may be the older. */
public final class ReleaseDiff {
    private final Selection from;
    private final Selection to;
    private final List<TypeChange> types;
    private final List<RuleChange> rules;

    private ReleaseDiff(Selection from, Selection to, List<String> includes) {
        this.from = from;
        this.to = to;
        Counterparts counterparts = new Counterparts(from, to);
        types = Stream.concat(
                        TypeComparison.of(counterparts).stream(),
                        ExtensionComparison.of(from.registry(), to.registry(), includes).stream())
                .toList();
        rules = comparesRules() ? RuleComparison.of(counterparts) : List.of();
    }

    /**
     * Compares the same part of two releases.
     *
     * @param includes as for {@link Selection#of}, but a name need only be known to one of the releases
     * @throws SpecException if a name matches nothing in either, or a selected declaration is broken
     */
    public static ReleaseDiff between(Registry from, Registry to, List<String> includes) {
        return between(from, to, includes, false);
    }

    /**
     * Compares the same part of two releases, with or without commands. A change to a command is a {@link TypeChange}
     * under the command's name, and its parameters count as members.
     *
     * @throws SpecException if a name matches nothing in either, or a selected declaration is broken
     */
    public static ReleaseDiff between(Registry from, Registry to, List<String> includes, boolean commands) {
        Selection target = select(to, from, includes, commands);
        return new ReleaseDiff(select(from, to, includes, commands), target, includes);
    }

    /** Compares two selections. It cannot know which extensions they were made of, so it says nothing of those. */
    public static ReleaseDiff between(Selection from, Selection to) {
        return new ReleaseDiff(from, to, List.of());
    }

    /**
     * Selects from a release as each side of a diff does: a name need only be known to it or to the other.
     *
     * @throws SpecException if a name matches nothing in either, or a selected declaration is broken
     */
    public static Selection select(Registry registry, Registry other, List<String> includes, boolean commands) {
        return Selection.of(registry, Spellings.forRelease(registry, other, includes, commands), commands);
    }

    public Selection from() {
        return from;
    }

    public Selection to() {
        return to;
    }

    /** The changes to types, commands and API constants, sorted by name, and then the fates of the included extensions. */
    public List<TypeChange> types() {
        return types;
    }

    /** The changes to rules, editorial ones included, sorted by struct. */
    public List<RuleChange> rules() {
        return rules;
    }

    /** Whether both releases came with rules. If not, {@link #rules} is empty and says nothing. */
    public boolean comparesRules() {
        return from.registry().hasRules() && to.registry().hasRules();
    }

    public boolean isEmpty() {
        return types.isEmpty() && rules.isEmpty();
    }
}
