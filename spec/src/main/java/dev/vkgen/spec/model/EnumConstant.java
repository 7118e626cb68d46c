package dev.vkgen.spec.model;

import java.util.List;

/**
 * An enum constant or flag bit.
 *
 * @param type the {@link Enumeration} that it belongs to
 * @param value signed for enums; the bit pattern, not sign-extended, for flags
 * @param providers what makes it a valid value under any of its names; empty when it comes with its type
 */
public record EnumConstant(String name, String type, long value, List<String> aliases, List<Provider> providers) {
    public EnumConstant {
        aliases = List.copyOf(aliases);
        providers = List.copyOf(providers);
    }
}
