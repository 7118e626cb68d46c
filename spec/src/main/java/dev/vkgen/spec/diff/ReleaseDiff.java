package dev.vkgen.spec.diff;

import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import java.util.ArrayList;
import java.util.List;

/** What changes for a selection from one release to another. Either may be the older. */
public final class ReleaseDiff {
    /** Every selection has it, so it stands for "nothing more" where no includes would mean the default. */
    private static final String ALWAYS_SELECTED = "VkStructureType";

    private final Selection from;
    private final Selection to;
    private final List<TypeChange> types;
    private final List<RuleChange> rules;

    private ReleaseDiff(Selection from, Selection to) {
        this.from = from;
        this.to = to;
        Counterparts counterparts = new Counterparts(from, to);
        types = TypeComparison.of(counterparts);
        rules = comparesRules() ? RuleComparison.of(counterparts) : List.of();
    }

    /**
     * Compares the same part of two releases.
     *
     * @param includes as for {@link Selection#of}, but a name need only be known to one of the releases
     * @throws SpecException if a name matches nothing in either, or a selected declaration is broken
     */
    public static ReleaseDiff between(Registry from, Registry to, List<String> includes) {
        Selection target = Selection.of(to, spelledFor(to, from, includes));
        return new ReleaseDiff(Selection.of(from, spelledFor(from, to, includes)), target);
    }

    public Selection from() {
        return from;
    }

    public Selection to() {
        return to;
    }

    /** The changes to types and API constants, sorted by type. */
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

    /** The includes as one release spells them, less those that only the other has. */
    private static List<String> spelledFor(Registry registry, Registry other, List<String> includes) {
        List<String> names = new ArrayList<>();
        for (String include : includes) {
            String name = include.strip();
            if (defines(registry, name) || !defines(other, name)) {
                names.add(name);
            } else {
                names.add(Counterparts.lookUp(other, name)
                        .flatMap(declaration -> Counterparts.counterpart(registry, declaration))
                        .map(Declaration::name)
                        .orElse(ALWAYS_SELECTED));
            }
        }
        return names;
    }

    private static boolean defines(Registry registry, String name) {
        return Counterparts.lookUp(registry, name).isPresent()
                || registry.extension(name).isPresent()
                || registry.coreVersions().stream()
                        .anyMatch(core -> name.equals(core.name()) || name.equals(core.major() + "." + core.minor()));
    }
}
