package dev.vkgen.spec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An enum type, or the bits of a mask type.
 *
 * @param bits whether the constants are flag bits
 * @param bitWidth 32 or 64
 * @param flags the mask type that these bits belong to, if any
 * @param constants the primary constants: those of the type's own block first, then the added ones
 */
public record Enumeration(
        String name,
        boolean bits,
        int bitWidth,
        @Nullable String flags,
        List<EnumConstant> constants,
        List<String> aliases,
        List<Provider> providers,
        @Nullable Deprecation deprecation,
        Location location)
        implements Declaration {
    public Enumeration {
        constants = List.copyOf(constants);
        aliases = List.copyOf(aliases);
        providers = List.copyOf(providers);
    }
}
