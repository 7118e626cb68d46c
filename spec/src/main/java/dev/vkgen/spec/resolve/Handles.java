package dev.vkgen.spec.resolve;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Handle;
import dev.vkgen.spec.parse.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Handle types, with their parents and object types. Every name is the primary one of a handle of the API. */
final class Handles {
    private final Definitions definitions;
    private final Provenance provenance;
    private final Enumerations enumerations;

    Handles(Definitions definitions, Provenance provenance, Enumerations enumerations) {
        this.definitions = definitions;
        this.provenance = provenance;
        this.enumerations = enumerations;
    }

    Handle handle(String name) {
        Element type = definitions.checkedType(name);
        return new Handle(
                name,
                "VK_DEFINE_HANDLE".equals(type.attribute("type")),
                provenance.aliases(name),
                provenance.providers(name),
                type.location());
    }

    /** Early releases list the grandparent too, before the parent. */
    @Nullable
    String parent(String name) {
        List<String> parents = definitions.checkedType(name).list("parent");
        String parent = parents.isEmpty() ? "" : definitions.aliases.primary(parents.get(parents.size() - 1));
        return definitions.category(parent).equals("handle") ? parent : null;
    }

    /** A type counts as descending from itself. */
    boolean descendsFrom(String name, String ancestor) {
        Set<String> seen = new HashSet<>();
        for (String step = name; step != null && seen.add(step); step = parent(step)) {
            if (step.equals(ancestor)) {
                return true;
            }
        }
        return false;
    }

    /** Early releases do not name the constant, but it follows from the name of the type. */
    @Nullable
    EnumConstant objectType(String name) {
        String constant = definitions.checkedType(name).attribute("objtypeenum");
        if (constant == null) {
            String words = name.substring("Vk".length()).replaceAll("(?<=[a-z])(?=[A-Z])", "_");
            constant = "VK_OBJECT_TYPE_" + words.toUpperCase(Locale.ROOT);
        }
        return enumerations.constant(constant);
    }
}
