package dev.vkgen.spec.model;

import java.util.List;

/**
 * A public core version, such as {@code VK_VERSION_1_2}.
 *
 * @param types the primary names of the structs, unions, enums, masks and handles that it adds, sorted
 */
public record CoreVersion(String name, int major, int minor, List<String> types) {
    public CoreVersion {
        types = List.copyOf(types);
    }
}
