package dev.vkgen.spec.resolve;

import dev.vkgen.spec.parse.Element;
import dev.vkgen.spec.parse.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The other names of types, constants and commands. An alias may come before its target, or name another alias. */
final class Aliases {
    private static final int LONGEST_CHAIN = 64;

    private final Map<String, Element> declarations = new LinkedHashMap<>();
    private final Map<String, String> primaries = new HashMap<>();
    private final Map<String, List<String>> byPrimary = new HashMap<>();

    /** Notes a declaration, if it has an {@code alias} attribute. */
    void add(String name, Element declaration) {
        String target = declaration.attribute("alias");
        if (target != null) {
            declarations.putIfAbsent(name, declaration);
        }
    }

    /** Follows every alias to its end. Call it once, after the last {@link #add}. */
    void link() {
        for (Map.Entry<String, Element> alias : declarations.entrySet()) {
            String primary = follow(alias.getKey(), alias.getValue());
            primaries.put(alias.getKey(), primary);
            Lists.at(byPrimary, primary).add(alias.getKey());
        }
    }

    String primary(String name) {
        String primary = primaries.get(name);
        return primary == null ? name : primary;
    }

    /** The aliases of a primary name, sorted and checked to be identifiers with this prefix. */
    List<String> of(String primary, String prefix) {
        List<String> aliases = byPrimary.get(primary);
        if (aliases == null) {
            return List.of();
        }
        for (String alias : aliases) {
            Names.checked(alias, prefix, Objects.requireNonNull(declarations.get(alias)));
        }
        Collections.sort(aliases);
        return aliases;
    }

    private String follow(String name, Element declaration) {
        List<String> chain = new ArrayList<>(2);
        String current = name;
        for (Element step = declaration; step != null; step = declarations.get(current)) {
            if (chain.contains(current) || chain.size() == LONGEST_CHAIN) {
                throw declaration.problem("the alias " + Names.quote(name) + " never reaches a definition: "
                        + Names.quote(String.join(" -> ", chain) + " -> " + current)
                        + ". Break the cycle by defining one of these names.");
            }
            chain.add(current);
            current = step.required("alias");
        }
        return current;
    }
}
