package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.resolve.Sources.Block;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The commands that some version or supported extension requires. */
final class Commands {
    private final Sources sources;
    private final Definitions definitions;
    private final Provenance provenance;
    private final Enumerations enumerations;
    private final Handles handles;
    private final Parameters parameters;

    /** By primary name, and then by the name that the blocks use. */
    private final SortedMap<String, Map<String, List<Block>>> blocks = new TreeMap<>();

    private final Map<String, SortedSet<String>> bySource = new HashMap<>();
    private final Map<String, Command> resolved = new HashMap<>();

    Commands(
            Sources sources,
            Definitions definitions,
            Provenance provenance,
            Enumerations enumerations,
            Handles handles,
            Parameters parameters) {
        this.sources = sources;
        this.definitions = definitions;
        this.provenance = provenance;
        this.enumerations = enumerations;
        this.handles = handles;
        this.parameters = parameters;
        for (Block block : sources.requirements()) {
            for (Element item : block.element.children("command")) {
                add(item.required("name"), block);
            }
        }
    }

    private void add(String name, Block block) {
        String primary = definitions.aliases.primary(name);
        Element definition = definitions.commands.get(primary);
        if (definition != null) {
            Names.checked(primary, "", definition);
            Lists.at(blocks.computeIfAbsent(primary, unused -> new TreeMap<>()), name)
                    .add(block);
            bySource.computeIfAbsent(block.source, unused -> new TreeSet<>()).add(primary);
        }
    }

    List<String> names() {
        return List.copyOf(blocks.keySet());
    }

    List<String> of(String source) {
        return List.copyOf(bySource.getOrDefault(source, new TreeSet<>()));
    }

    @Nullable
    Command find(String primary) {
        Map<String, List<Block>> required = blocks.get(primary);
        return required == null ? null : resolved.computeIfAbsent(primary, name -> resolve(name, required));
    }

    private Command resolve(String name, Map<String, List<Block>> required) {
        Element command = Objects.requireNonNull(definitions.commands.get(name));
        Names.checked(name, "vk", command);
        List<Element> prototypes = command.children("proto");
        if (prototypes.isEmpty()) {
            throw command.problem(name + " has no <proto>. Add one with its result type and name.");
        }
        List<Member> members = parameters.of(name, command);
        List<String> aliases = new ArrayList<>(definitions.aliases.of(name, "vk"));
        aliases.retainAll(required.keySet());
        List<Block> all = new ArrayList<>();
        Map<String, List<Provider>> providersByName = new HashMap<>(Map.of(name, List.of()));
        required.forEach((spelling, its) -> {
            all.addAll(its);
            providersByName.put(spelling, List.copyOf(sources.providers(its)));
        });
        return new Command(
                name,
                parameters.result(name, prototypes.get(0)),
                members,
                strides(command),
                codes(command.list("successcodes")),
                codes(command.list("errorcodes")),
                level(members),
                recording(name, command),
                Queues.of(command, enumerations),
                aliases,
                sources.providers(all),
                providersByName,
                provenance.deprecation(name),
                command.location());
    }

    private static Map<String, String> strides(Element command) {
        Map<String, String> strides = new HashMap<>();
        for (Element parameter : command.children("param")) {
            String stride = Names.optional(parameter, "stride");
            if (stride != null) {
                strides.put(parameter.required("name"), stride);
            }
        }
        return strides;
    }

    /** Without those that only another API or a disabled extension defines. */
    private List<String> codes(List<String> names) {
        List<String> codes = new ArrayList<>();
        for (String name : names) {
            EnumConstant code = enumerations.constant(name);
            if (code != null && !codes.contains(code.name())) {
                codes.add(code.name());
            }
        }
        return codes;
    }

    private Command.Level level(List<Member> members) {
        Member first = members.isEmpty() ? null : members.get(0);
        if (first == null || first.type().kind() != TypeRef.Kind.HANDLE || !first.isValue()) {
            return Command.Level.GLOBAL;
        }
        return handles.descendsFrom(first.type().name(), "VkDevice") ? Command.Level.DEVICE : Command.Level.INSTANCE;
    }

    private static Command.@Nullable Recording recording(String name, Element command) {
        List<String> levels = command.list("cmdbufferlevel");
        if (levels.isEmpty()) {
            return null;
        }
        List<String> tasks = command.list("tasks");
        tasks.forEach(task -> Names.checked(task, "", command));
        return new Command.Recording(
                scope(name, command, command.attribute("renderpass"), Command.Scope.BOTH),
                scope(name, command, command.attribute("videocoding"), Command.Scope.OUTSIDE),
                levels.contains("primary"),
                levels.contains("secondary"),
                tasks);
    }

    private static Command.Scope scope(String name, Element command, @Nullable String word, Command.Scope whenAbsent) {
        if (word == null) {
            return whenAbsent;
        }
        return switch (word) {
            case "inside" -> Command.Scope.INSIDE;
            case "outside" -> Command.Scope.OUTSIDE;
            case "both" -> Command.Scope.BOTH;
            default ->
                throw command.problem(
                        name + " has the scope " + Names.quote(word) + ". Make it inside, outside or both.");
        };
    }
}
