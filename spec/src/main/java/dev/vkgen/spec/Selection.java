package dev.vkgen.spec;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Declaration;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.FunctionPointer;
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
    private static final String CREATE_COMMAND = "vkCreateRenderPass";
    private static final Set<String> OTHER_PARAMETERS = Set.of("device", "pAllocator", "pRenderPass");

    private final Registry registry;
    private final Set<String> names = new HashSet<>();
    private final List<Struct> structs;
    private final List<Enumeration> enumerations;
    private final List<Flags> flags;
    private final List<Handle> handles;
    private final List<Constant> constants;
    private final boolean hasCommands;
    private final List<Command> commands;
    private final List<FunctionPointer> functionPointers;

    private Selection(Registry registry, Reach reach) {
        this.registry = registry;
        structs = take(reach.structs);
        enumerations = take(reach.enumerations);
        flags = take(reach.flags);
        handles = take(reach.handles);
        hasCommands = reach.withCommands;
        commands = List.copyOf(reach.commands.values());
        names.addAll(reach.commands.keySet());
        functionPointers = List.copyOf(reach.functionPointers.values());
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
     *   <li>a range of core versions, as {@code 1.0-1.3}
     *   <li>{@code render-pass}, which no includes also means: both structs that create a render pass
     *   <li>{@code all}
     * </ul>
     *
     * @throws SpecException if some names match nothing, or a declaration that is needed is broken
     */
    public static Selection of(Registry registry, List<String> includes) {
        return of(registry, includes, false);
    }

    /**
     * Selects from a release, with or without commands. With them:
     *
     * <ul>
     *   <li>versions and extensions bring their commands, and every type that those take or give
     *   <li>a core version brings the versions before it, and an extension those extensions that it cannot do without
     *   <li>an include may name a command, which brings what its parameters reach, {@code pNext} chains too
     *   <li>no includes mean the core of the release
     *   <li>the commands that make and describe an instance and a device are always there
     * </ul>
     *
     * @throws SpecException if some names match nothing, or a declaration that is needed is broken
     */
    public static Selection of(Registry registry, List<String> includes, boolean commands) {
        return new Selection(registry, Includes.reach(registry, includes, commands));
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

    /** Whether commands were asked for. */
    public boolean hasCommands() {
        return hasCommands;
    }

    public List<Command> commands() {
        return commands;
    }

    /** The signatures of the function pointers that its structs and commands have; none without commands. */
    public List<FunctionPointer> functionPointers() {
        return functionPointers;
    }

    /** What has rules: the structs, and then the parameters of each command {@linkplain Command#asStruct as a struct}. */
    public List<Struct> structsAndCommands() {
        List<Struct> all = new ArrayList<>(structs);
        for (Command command : commands) {
            all.add(command.asStruct());
        }
        return List.copyOf(all);
    }

    /** Whether it has the type, command or API constant of this name or alias. */
    public boolean contains(String name) {
        return names.contains(registry.primaryName(name));
    }

    /**
     * The rules of a struct, or of a command {@linkplain Command#asStruct as a struct}. The specification files some
     * rules about a render pass under the command that creates it. Those follow for the two create-info structs, with
     * the command as their owner, and are left out for the command, so that each rule is checked once.
     */
    public List<Rule> rules(Struct struct) {
        List<Rule> own = registry.rules(struct.name());
        boolean createInfo = Includes.RENDER_PASS_ROOTS.contains(struct.name());
        if (!createInfo && !struct.name().startsWith(CREATE_COMMAND)) {
            return own;
        }
        List<Rule> rules = new ArrayList<>(createInfo ? own : List.of());
        for (Rule rule : registry.rules(struct.name().replace("VkRenderPassCreateInfo", CREATE_COMMAND))) {
            boolean aboutCreateInfo = !rule.implicit() && !OTHER_PARAMETERS.contains(rule.subject());
            if (aboutCreateInfo == createInfo) {
                rules.add(rule);
            }
        }
        return List.copyOf(rules);
    }

    /** What a user should hear: the warnings of the release, and one for each struct or command with defective rules. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(registry.warnings());
        for (Struct owner : structsAndCommands()) {
            List<String> defects = new ArrayList<>();
            for (Rule rule : rules(owner)) {
                registry.defect(rule).ifPresent(defects::add);
            }
            if (!defects.isEmpty()) {
                warnings.add("Vulkan " + registry.version() + " has a defect in "
                        + (defects.size() == 1 ? "a rule" : defects.size() + " rules") + " of " + owner.name()
                        + ", left unchecked. Of the first, " + defects.get(0) + ".");
            }
        }
        return List.copyOf(warnings);
    }

    private <T extends Declaration> List<T> take(SortedMap<String, T> declarations) {
        names.addAll(declarations.keySet());
        return List.copyOf(declarations.values());
    }
}
