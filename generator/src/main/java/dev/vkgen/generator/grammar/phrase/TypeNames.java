package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Location;
import dev.vkgen.spec.model.SpecException;
import java.util.ArrayList;
import java.util.List;

/** The types that a hole or a parameter can name. */
final class TypeNames {
    private static final List<String> GENERAL = List.of(
            "int",
            "int32",
            "uint32",
            "uint64",
            "real",
            "number",
            "bool",
            "mask",
            "handle",
            "array",
            "struct",
            "constant",
            "limit",
            "feature",
            "text");

    private TypeNames() {}

    /** Reads {@code VkImage|VkBuffer}; nothing at all stands for any type. */
    static List<String> parse(String text, Location location) {
        List<String> types = new ArrayList<>();
        for (String part : text.isBlank() ? new String[0] : text.split("\\|", -1)) {
            String type = part.strip();
            if (!GENERAL.contains(type) && !type.startsWith("Vk") && !type.startsWith("vk")) {
                throw new SpecException(
                        location, "\"" + type + "\" is no type; name one of Vulkan's, or one of " + GENERAL);
            }
            types.add(type);
        }
        return List.copyOf(types);
    }
}
