package dev.vkgen.generator.stub;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Identifiers;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The private constants of one {@code Rules} class. Each method declares a constant on first use, and gives its name.
 * Numbers are compile-time constants, so no enum class is loaded; the rest are look-ups made once, when the class
 * initialises.
 */
public final class StubConstants {
    private final Target target;
    private final Identifiers names = new Identifiers(List.of());
    private final Map<String, FieldSpec> fields = new TreeMap<>();

    public StubConstants(Target target) {
        this.target = target;
    }

    /** An {@code int}, or a {@code long} for a constant of a 64-bit type. */
    public String of(EnumConstant constant) {
        FieldSpec known = fields.get("0" + constant.name());
        if (known != null) {
            return known.name();
        }
        Enumeration type = target.registry().enumeration(constant.type()).orElseThrow();
        boolean wide = type.bitWidth() == Long.SIZE;
        CodeBlock value = CodeBlock.of(Literals.number(constant.value(), wide, type.bits()));
        return declare("0" + constant.name(), constant.name(), wide ? TypeName.LONG : TypeName.INT, value);
    }

    /** An API constant, typed as {@link StubBody#read} types a member of its C type. */
    public String of(Constant constant) {
        TypeName type = Literals.typeOf(constant.type());
        return declare("0" + constant.name(), constant.name(), type, CodeBlock.of(Literals.of(constant)));
    }

    /** A runtime {@code Capability}: a feature, an extension, or a core version such as {@code VK_VERSION_1_1}. */
    public String capability(String name) {
        return lookUp("Capability", name, Identifiers.constantCase(name));
    }

    /** Likewise for a feature that is said to be in a struct, which may be empty. */
    public String capability(String struct, String name) {
        return lookUp("Capability", struct.isEmpty() ? name : struct + "::" + name, Identifiers.constantCase(name));
    }

    /** The offset of a member such as {@code extent.width} in a struct, whose name is empty for the stub's own. */
    public String offset(String struct, String path, int bytes) {
        String key = "1" + struct + " " + path + " " + bytes;
        FieldSpec known = fields.get(key);
        if (known != null) {
            return known.name();
        }
        String prefix = struct.isEmpty()
                ? ""
                : Identifiers.constantCase(struct.substring("Vk".length()).replace("2", "_2_")) + "_";
        return declare(
                key,
                prefix.replace("__", "_") + Identifiers.constantCase(path) + "_OFFSET",
                TypeName.INT,
                CodeBlock.of("$L", bytes));
    }

    /** The runtime {@code ObjectType} of a handle type. */
    public String objectType(String handle) {
        ClassName type = Types.runtime(".object", "ObjectType");
        CodeBlock value = CodeBlock.of("$T.of($T.INSTANCE, $S)", type, target.catalog(), handle);
        return declare("ObjectType" + handle, Identifiers.constantCase(handle), type, value);
    }

    /** The runtime {@code SometimesRead} of a pointer that the API may ignore. */
    public String sometimesRead(String struct, String member) {
        ClassName type = Types.runtime(".term", "SometimesRead");
        CodeBlock value = CodeBlock.of("new $T($T.INSTANCE, $S, $S)", type, target.catalog(), struct, member);
        return declare(
                "SometimesRead" + struct + " " + member,
                Identifiers.constantCase(struct.startsWith("vk") ? struct + "_" + member : member),
                type,
                value);
    }

    /** A runtime {@code Limit}, by the name of its {@link DeviceField}. */
    public String limit(String name) {
        return lookUp("Limit", name, Identifiers.constantCase(name));
    }

    /** The runtime {@code ValidValues} of a generated enum or flag bit type. */
    public String validValues(String enumeration) {
        return lookUp("ValidValues", enumeration, Identifiers.constantCase(enumeration));
    }

    /** The runtime {@code Formats} table. */
    public String formats() {
        CodeBlock value = CodeBlock.of("$T.of($T.INSTANCE)", Types.FORMATS, target.catalog());
        return declare("Formats", "FORMATS", Types.FORMATS, value);
    }

    /** Numbers first, then the look-ups. */
    public List<FieldSpec> fields() {
        return List.copyOf(fields.values());
    }

    private String lookUp(String runtimeClass, String name, String wish) {
        FieldSpec known = fields.get(runtimeClass + name);
        if (known != null) {
            return known.name();
        }
        ClassName type = Types.predicate(runtimeClass);
        return declare(
                runtimeClass + name, wish, type, CodeBlock.of("new $T($T.INSTANCE, $S)", type, target.catalog(), name));
    }

    private String declare(String key, String wish, TypeName type, CodeBlock value) {
        FieldSpec field = fields.get(key);
        if (field == null) {
            field = FieldSpec.builder(type, names.take(wish), PRIVATE, STATIC, FINAL)
                    .initializer(value)
                    .build();
            fields.put(key, field);
        }
        return field.name();
    }
}
