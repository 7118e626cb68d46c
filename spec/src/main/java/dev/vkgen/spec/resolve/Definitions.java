package dev.vkgen.spec.resolve;

import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import dev.vkgen.spec.resolve.Sources.Block;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every type, command and constant that the file defines for Vulkan, by name and still unresolved. */
final class Definitions {
    /**
     * One mention of a constant.
     *
     * @param block null in the {@code enums} block of its own type
     */
    record Mention(String name, Element element, @Nullable Block block) {}

    /** The group that holds the API constants. No type can have this name. */
    static final String API_CONSTANTS = "API Constants";

    final Aliases aliases = new Aliases();

    /** Aliases are among them. */
    final Map<String, Element> types = new HashMap<>(8192);

    final Map<String, Element> commands = new HashMap<>(2048);

    /** The {@code enums} block of each type. */
    final Map<String, Element> enumBlocks = new HashMap<>(1024);

    /** The definitions of constants and of their aliases, by the name of the type as it is written. */
    final Map<String, List<Mention>> groups = new HashMap<>(1024);

    /** The group of each constant and alias. */
    final Map<String, String> groupOf = new HashMap<>(16384);

    /** The blocks that require a constant which is defined elsewhere. */
    final Map<String, List<Block>> references = new HashMap<>();

    private final Map<String, Element> repeated = new HashMap<>();
    private final Set<String> removed;

    Definitions(Element registry, Sources sources) {
        removed = sources.removed;
        for (Element section : registry.children()) {
            switch (section.tag()) {
                case "types" -> addTypes(section);
                case "commands" -> addCommands(section);
                case "enums" -> addEnums(section);
                default -> {}
            }
        }
        for (List<Block> blocks : sources.coreBlocks.values()) {
            addRequiredConstants(blocks);
        }
        addRequiredConstants(sources.extensionBlocks);
        aliases.link();
    }

    /** The category of a type; empty for a foreign or undefined one. */
    String category(String name) {
        Element type = types.get(name);
        String category = type == null ? null : type.attribute("category");
        return category == null ? "" : category;
    }

    /** The one definition of a type that is about to enter the model. */
    Element checkedType(String name) {
        Element type = Objects.requireNonNull(types.get(name));
        Names.checked(name, "Vk", type);
        Element second = repeated.get(name);
        if (second != null) {
            throw second.problem(name + " is already defined on line "
                    + type.location().line() + ". Remove one of the definitions.");
        }
        return type;
    }

    private void addTypes(Element section) {
        for (Element type : section.children()) {
            String name = type.attribute("name");
            if (name == null) {
                name = nameInPrototype(type);
            }
            if (name != null && !removed.contains(name)) {
                if (types.putIfAbsent(name, type) != null) {
                    repeated.put(name, type);
                }
                aliases.add(name, type);
            }
        }
    }

    private void addCommands(Element section) {
        for (Element command : section.children()) {
            String name = command.attribute("name");
            if (name == null) {
                name = nameInPrototype(command);
            }
            if (name != null && !removed.contains(name)) {
                commands.put(name, command);
                aliases.add(name, command);
            }
        }
    }

    private static @Nullable String nameInPrototype(Element function) {
        for (Element child : function.children()) {
            if (child.is("proto")) {
                return child.attribute("name");
            }
        }
        return null;
    }

    private void addEnums(Element section) {
        String group = "constants".equals(section.attribute("type")) ? API_CONSTANTS : section.required("name");
        enumBlocks.putIfAbsent(group, section);
        for (Element constant : section.children()) {
            addConstant(group, constant.required("name"), constant, null);
        }
    }

    private void addRequiredConstants(List<Block> blocks) {
        for (Block block : blocks) {
            for (Element item : block.element.children()) {
                if (item.is("enum")) {
                    addRequiredConstant(item, block);
                }
            }
        }
    }

    private void addRequiredConstant(Element item, Block block) {
        String name = item.required("name");
        String group = item.attribute("extends");
        if (group != null) {
            addConstant(group, name, item, block);
        } else if (item.attribute("value") == null && item.attribute("alias") == null) {
            Lists.at(references, name).add(block);
        } else if (!describesExtension(name, item)) {
            addConstant(API_CONSTANTS, name, item, block);
        }
    }

    private static boolean describesExtension(String name, Element item) {
        String value = item.attribute("value");
        return name.endsWith("_SPEC_VERSION")
                || name.endsWith("_EXTENSION_NAME")
                || (value != null && value.startsWith("\""));
    }

    private void addConstant(String group, String name, Element element, @Nullable Block block) {
        if (!removed.contains(name)) {
            Lists.at(groups, group).add(new Mention(name, element, block));
            groupOf.putIfAbsent(name, group);
            aliases.add(name, element);
        }
    }
}
