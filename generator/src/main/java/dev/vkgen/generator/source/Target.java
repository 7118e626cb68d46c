package dev.vkgen.generator.source;

import com.palantir.javapoet.ClassName;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import org.jspecify.annotations.Nullable;

/**
 * What is being generated, and the names that it gets.
 *
 * @param deprecations whether deprecated declarations are annotated as such
 */
public record Target(Selection selection, String packageName, boolean deprecations) {
    public Registry registry() {
        return selection.registry();
    }

    /** The class for a C type, which keeps its C name. */
    public ClassName type(String name) {
        return ClassName.get(packageName, name);
    }

    public ClassName array(String struct) {
        return type(struct).nestedClass("Array");
    }

    /** The stubs of a struct or command. */
    public ClassName rules(String owner) {
        return type(Character.toUpperCase(owner.charAt(0)) + owner.substring(1) + "Rules");
    }

    /** The interface of the structs that may extend this one. */
    public ClassName extender(String struct) {
        return type("Extends" + struct);
    }

    /** The class that holds an enum's table, so that the constants and the table load apart. */
    public ClassName table(String enumeration) {
        return type(enumeration).nestedClass("Table");
    }

    public ClassName catalog() {
        return type("VulkanCatalog");
    }

    /** A struct that the selection is known to need. */
    public Struct struct(String name) {
        return registry().struct(name).orElseThrow();
    }

    /** Whether some generated struct may extend this one. */
    public boolean isExtended(String struct) {
        for (String extender : registry().extendedBy(struct)) {
            if (selection.contains(extender)) {
                return true;
            }
        }
        return false;
    }

    /** The generated enum or flag bits that name the values of a type; null if there are none. */
    public @Nullable String constantsOf(TypeRef type) {
        String name = switch (type.kind()) {
            case ENUM, FLAG_BITS -> type.name();
            case FLAGS -> registry().flags(type.name()).orElseThrow().bits();
            default -> null;
        };
        return name != null && selection.contains(name) ? name : null;
    }
}
