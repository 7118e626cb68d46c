package dev.vkgen.spec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mask type, such as {@code VkImageAspectFlags}.
 *
 * @param bitWidth 32 or 64
 * @param bits the {@link Enumeration} of its bits; null while it is reserved
 */
public record Flags(
        String name,
        int bitWidth,
        @Nullable String bits,
        List<String> aliases,
        List<Provider> providers,
        @Nullable Deprecation deprecation,
        Location location)
        implements Declaration {
    public Flags {
        aliases = List.copyOf(aliases);
        providers = List.copyOf(providers);
    }
}
