package dev.vkgen.spec.model;

import java.util.List;

/** A handle type. Every handle takes 64 bits. */
public record Handle(
        String name, boolean dispatchable, List<String> aliases, List<Provider> providers, Location location)
        implements Declaration {
    public Handle {
        aliases = List.copyOf(aliases);
        providers = List.copyOf(providers);
    }
}
