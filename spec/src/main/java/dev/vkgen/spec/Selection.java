package dev.vkgen.spec;

import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/**
 * A part of a release, with all that it needs. Every declaration in it is resolved, and every list is sorted by name.
 *
 * <p>A selection always has the API constants, {@code VkStructureType}, {@code VkFormat} and the format feature flags,
 * since devices are described with them.
 */
public final class Selection {
    private static final Set<String> OTHER_PARAMETERS = Set.of("device", "pAllocator", "pRenderPass");

    private final Registry registry;
    private final Set<String> names = new HashSet<>();
    private final List<Struct> structs;
    private final List<Enumeration> enumerations;
    private final List<Flags> flags;
    private final List<Handle> handles;
    private final List<Constant> constants;

    private Selection(Registry registry, Reach reach) {
        this.registry = registry;
        structs = take(reach.structs);
        enumerations = take(reach.enumerations);
        flags = take(reach.flags);
        handles = take(reach.handles);
        constants = registry.constants();
        for (Constant constant : constants) {
            names.add(constant.name());
        }
    }

    /**
     * Selects from a release. Each of the includes is one of these:
     *
     * <ul>
     *   <li>a type or its alias; a struct brings all that it reaches through members and {@code pNext} chains
     *   <li>an extension, or a core version as {@code VK_VERSION_1_2} or {@code 1.2}: the types that it adds, and what
     *       their members need; a struct that creates a render pass still brings its chains
     *   <li>{@code render-pass}, which no includes also means: both structs that create a render pass
     *   <li>{@code all}
     * </ul>
     *
     * @throws SpecException if some names match nothing, or a declaration that is needed is broken
     */
    public static Selection of(Registry registry, List<String> includes) {
        return new Selection(registry, Includes.reach(registry, includes));
    }

    public Registry registry() {
        return registry;
    }

    /** The structs and unions. */
    public List<Struct> structs() {
        return structs;
    }

    /** The enum and flag bit types. */
    public List<Enumeration> enumerations() {
        return enumerations;
    }

    /** The mask types. */
    public List<Flags> flags() {
        return flags;
    }

    public List<Handle> handles() {
        return handles;
    }

    /** The API constants. */
    public List<Constant> constants() {
        return constants;
    }

    /** Whether it has the type or API constant of this name or alias. */
    public boolean contains(String name) {
        return names.contains(registry.primaryName(name));
    }

    /**
     * The rules of a struct. The specification files some rules about a render pass under the command that creates it,
     * so those follow for the two create-info structs, with the command as their owner.
     */
    public List<Rule> rules(Struct struct) {
        List<Rule> own = registry.rules(struct.name());
        if (!Includes.RENDER_PASS_ROOTS.contains(struct.name())) {
            return own;
        }
        List<Rule> rules = new ArrayList<>(own);
        for (Rule rule : registry.rules(struct.name().replace("VkRenderPassCreateInfo", "vkCreateRenderPass"))) {
            if (!rule.implicit() && !OTHER_PARAMETERS.contains(rule.subject())) {
                rules.add(rule);
            }
        }
        return List.copyOf(rules);
    }

    private <T extends Declaration> List<T> take(SortedMap<String, T> declarations) {
        names.addAll(declarations.keySet());
        return List.copyOf(declarations.values());
    }
}
