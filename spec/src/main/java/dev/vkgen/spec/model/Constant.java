package dev.vkgen.spec.model;

import java.util.List;

/**
 * An API constant, such as {@code VK_ATTACHMENT_UNUSED}.
 *
 * @param type {@code UINT32}, {@code UINT64} or {@code FLOAT}
 * @param value a {@code Float}, or a {@code Long} to be read as unsigned
 */
public record Constant(
        String name, Scalar type, Number value, List<String> aliases, List<Provider> providers, Location location)
        implements Declaration {
    public Constant {
        aliases = List.copyOf(aliases);
        providers = List.copyOf(providers);
    }
}
