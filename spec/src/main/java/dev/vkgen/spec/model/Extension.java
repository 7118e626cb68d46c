package dev.vkgen.spec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A supported extension.
 *
 * @param promotedTo the public core version or the extension that took it over
 * @param types the primary names of the structs, unions, enums, masks and handles that it requires, sorted
 */
public record Extension(
        String name,
        int number,
        @Nullable String promotedTo,
        @Nullable String deprecatedBy,
        @Nullable String platform,
        boolean provisional,
        List<String> types) {
    public Extension {
        types = List.copyOf(types);
    }
}
