package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.Deprecation;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.resolve.Sources.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which types belong to the API, and what brings each in. A type that no block requires, as many in older releases,
 * comes with the types and commands that use it.
 */
final class Provenance {
    private final Sources sources;
    private final Definitions definitions;
    private final Aliases aliases;

    /** By primary name. */
    private final Map<String, List<Block>> blocks = new HashMap<>(8192);

    private final Set<String> requiredNames = new HashSet<>(8192);
    private final Map<String, Deprecation> deprecations = new HashMap<>();

    Provenance(Sources sources, Definitions definitions) {
        this.sources = sources;
        this.definitions = definitions;
        this.aliases = definitions.aliases;
        for (List<Block> version : sources.coreBlocks.values()) {
            add(version);
        }
        add(sources.extensionBlocks);
        for (Block block : sources.deprecations) {
            for (Element item : block.element.children()) {
                if (item.is("type") || item.is("command")) {
                    deprecations.putIfAbsent(
                            aliases.primary(item.required("name")),
                            new Deprecation(block.source, Names.optional(item, "supersededby")));
                }
            }
        }
    }

    /** The primary names of the API's types, foreign ones included. */
    Set<String> types() {
        return blocks.keySet();
    }

    boolean contains(String primary) {
        return blocks.containsKey(primary);
    }

    List<Provider> providers(String primary) {
        return sources.providers(blocks.getOrDefault(primary, List.of()));
    }

    /** The aliases of a type, without those that only another API or a disabled extension has. */
    List<String> aliases(String primary) {
        List<String> names = new ArrayList<>(aliases.of(primary, "Vk"));
        names.retainAll(requiredNames);
        return names;
    }

    @Nullable
    Deprecation deprecation(String primary) {
        return deprecations.get(primary);
    }

    /** The structs, unions, enums, masks and handles of each version and extension. */
    Map<String, List<String>> typesBySource() {
        Map<String, List<String>> types = new HashMap<>();
        for (Map.Entry<String, List<Block>> type : blocks.entrySet()) {
            if (isModelled(definitions.category(type.getKey()))) {
                for (Block block : type.getValue()) {
                    List<String> names = Lists.at(types, block.source);
                    if (names.isEmpty() || !names.get(names.size() - 1).equals(type.getKey())) {
                        names.add(type.getKey());
                    }
                }
            }
        }
        for (List<String> names : types.values()) {
            Collections.sort(names);
        }
        return types;
    }

    private static boolean isModelled(String category) {
        return switch (category) {
            case "struct", "union", "enum", "bitmask", "handle" -> true;
            default -> false;
        };
    }

    /** Adds one core version, or all the extensions: what they name, and then what only comes with that. */
    private void add(List<Block> stage) {
        for (Block block : stage) {
            for (Element item : block.element.children()) {
                if (item.is("type")) {
                    addType(item.required("name"), block);
                }
            }
        }
        Set<String> implied = new HashSet<>();
        Deque<Element> pending = new ArrayDeque<>();
        for (Block block : stage) {
            for (Element item : block.element.children()) {
                if (item.is("type") || item.is("command")) {
                    Map<String, Element> defined = item.is("type") ? definitions.types : definitions.commands;
                    Element definition = defined.get(aliases.primary(item.required("name")));
                    if (definition != null) {
                        pending.add(definition);
                    }
                }
            }
            while (!pending.isEmpty()) {
                addUsedBy(pending.remove(), block, implied, pending);
            }
        }
    }

    private void addUsedBy(Element user, Block block, Set<String> implied, Deque<Element> pending) {
        addUsed(user.attribute("type"), block, implied, pending);
        addUsed(user.attribute("bitvalues"), block, implied, pending);
        addUsed(user.attribute("requires"), block, implied, pending);
        for (Element part : user.children()) {
            addUsed(part.attribute("type"), block, implied, pending);
        }
    }

    private void addUsed(@Nullable String name, Block block, Set<String> implied, Deque<Element> pending) {
        if (name == null || (requiredNames.contains(name) && !implied.contains(name))) {
            return;
        }
        String primary = aliases.primary(name);
        List<Block> known = blocks.get(primary);
        if (known != null && !implied.contains(primary)) {
            requiredNames.add(name);
        } else if (known == null || !known.get(known.size() - 1).equals(block)) {
            Element definition = addType(name, block);
            if (definition != null) {
                implied.add(primary);
                implied.add(name);
                pending.add(definition);
            }
        }
    }

    /** Gives the definition. An undefined type is left for the member that has it to report. */
    private @Nullable Element addType(String name, Block block) {
        String primary = aliases.primary(name);
        Element definition = definitions.types.get(primary);
        if (definition != null) {
            List<Block> known = Lists.at(blocks, primary);
            if (known.isEmpty() && isModelled(definitions.category(primary))) {
                Names.checked(primary, "", definition);
            }
            known.add(block);
            requiredNames.add(name);
        }
        return definition;
    }
}
