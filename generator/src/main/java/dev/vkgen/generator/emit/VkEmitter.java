package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.Version;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Writes the class {@code Vk}, whose one static import brings every constant.
 *
 * <p>It inherits the constants of each enum from an interface of their own. Reading a field initialises only the type
 * that declares it, so a program loads no enum that it does not use.
 */
final class VkEmitter {
    private static final String PACKED = "@param version as an {@code apiVersion} or other version member holds it\n";

    private final Target target;
    private final ClassName groupsName;
    private final TypeSpec.Builder vk;
    private final TypeSpec.Builder groups;
    private final Set<String> taken = new HashSet<>();

    private VkEmitter(Target target) {
        this.target = target;
        groupsName = target.type("VkConstants");
        vk = TypeSpec.classBuilder(target.type("Vk"))
                .addModifiers(PUBLIC, FINAL)
                .addJavadoc("""
                        Every constant of this package, and the macros for versions, for one static import.

                        <p>Import from this class instead of from {@link Vulkan} and the enums: a name that two imports
                        bring is ambiguous.
                        """)
                .addMethod(Methods.privateConstructor());
        groups = TypeSpec.classBuilder(groupsName)
                .addModifiers(FINAL)
                .addJavadoc("What {@link Vk} inherits. Each interface is initialised on its first use.\n")
                .addMethod(Methods.privateConstructor());
    }

    static List<TypeSpec> emit(Target target) {
        VkEmitter emitter = new VkEmitter(target);
        for (Enumeration enumeration : target.selection().enumerations()) {
            emitter.addEnum(enumeration);
        }
        emitter.addApiConstants();
        emitter.addExtensions();
        emitter.addVersionMacros();
        return List.of(emitter.vk.build(), emitter.groups.build());
    }

    private void addEnum(Enumeration enumeration) {
        Declarators fields = new Declarators(target.type(enumeration.name()));
        for (EnumConstant constant : enumeration.constants()) {
            String value = enumeration.name() + "." + constant.name();
            fields.add(constant.name(), value);
            for (String alias : constant.aliases()) {
                fields.add(alias, value);
            }
        }
        addGroup("Of" + enumeration.name(), fields);
    }

    private void addApiConstants() {
        for (Constant constant : target.selection().constants()) {
            TypeName type = Literals.typeOf(constant.type());
            addFromVulkan(type, constant.name());
            for (String alias : constant.aliases()) {
                addFromVulkan(type, alias);
            }
        }
        for (CoreVersion version : target.registry().coreVersions()) {
            addFromVulkan(TypeName.INT, "VK_API_VERSION_" + version.major() + "_" + version.minor());
        }
        Version release = target.registry().version();
        addField(TypeName.INT, "VK_HEADER_VERSION", "The patch number of this release.", "" + release.patch());
        addField(
                TypeName.INT,
                "VK_HEADER_VERSION_COMPLETE",
                "This release, packed.",
                release.major() + " << 22 | " + release.minor() + " << 12 | " + release.patch());
    }

    private void addFromVulkan(TypeName type, String name) {
        addField(type, name, "The same as {@link Vulkan#" + name + "}.", "Vulkan." + name);
    }

    private void addField(TypeName type, String name, String javadoc, String value) {
        if (taken.add(name)) {
            vk.addField(FieldSpec.builder(type, name, PUBLIC, STATIC, FINAL)
                    .addJavadoc("$L\n", javadoc)
                    .initializer("$L", value)
                    .build());
        }
    }

    /** Of the whole release, since a program also enables extensions of which it needs no type. */
    private void addExtensions() {
        Declarators names = new Declarators(Types.STRING);
        Declarators revisions = new Declarators(TypeName.INT);
        for (Extension extension : target.registry().extensions()) {
            ExtensionDetails details =
                    target.registry().extensionDetails(extension.name()).orElse(null);
            if (details != null) {
                for (String name : details.nameConstants()) {
                    names.add(name, CodeBlock.of("$S", extension.name()).toString());
                }
                for (String name : details.specVersionConstants()) {
                    revisions.add(name, Integer.toString(details.specVersion()));
                }
            }
        }
        addGroup("Extensions", names, revisions);
    }

    private void addGroup(String name, Declarators... declarations) {
        TypeSpec.Builder group = TypeSpec.interfaceBuilder(name).addModifiers(PUBLIC);
        boolean empty = true;
        for (Declarators fields : declarations) {
            if (!fields.first.isEmpty()) {
                empty = false;
                group.addField(FieldSpec.builder(fields.type, fields.first, PUBLIC, STATIC, FINAL)
                        .initializer("$L", fields.rest.toString())
                        .build());
            }
        }
        if (!empty) {
            groups.addType(group.build());
            vk.addSuperinterface(groupsName.nestedClass(name));
        }
    }

    private void addVersionMacros() {
        addPacker("VK_MAKE_API_VERSION", "variant << 29 | major << 22 | minor << 12 | patch", "variant");
        addPacker("VK_MAKE_VERSION", "major << 22 | minor << 12 | patch");
        addSplitter("VK_API_VERSION_", "variant", "version >>> 29");
        addSplitter("VK_API_VERSION_", "major", "version >>> 22 & 0x7F");
        addSplitter("VK_VERSION_", "major", "version >>> 22");
        for (String prefix : List.of("VK_API_VERSION_", "VK_VERSION_")) {
            addSplitter(prefix, "minor", "version >>> 12 & 0x3FF");
            addSplitter(prefix, "patch", "version & 0xFFF");
        }
    }

    private void addPacker(String name, String expression, String... leading) {
        List<String> parts = new ArrayList<>(List.of(leading));
        parts.addAll(List.of("major", "minor", "patch"));
        MethodSpec.Builder method = Methods.function(name, TypeName.INT, "{@return a packed version}\n\n");
        for (String part : parts) {
            method.addJavadoc("@param $L the $L number\n", part, part).addParameter(TypeName.INT, part);
        }
        vk.addMethod(method.addCode("return $L;\n", expression).build());
    }

    private void addSplitter(String prefix, String part, String expression) {
        vk.addMethod(Methods.function(
                        prefix + part.toUpperCase(Locale.ROOT),
                        TypeName.INT,
                        "{@return the " + part + " number of a packed version}\n\n" + PACKED)
                .addParameter(TypeName.INT, "version")
                .addCode("return $L;\n", expression)
                .build());
    }

    /** Fields of one type as one declaration. There are thousands, and a spec for each would slow generation. */
    private final class Declarators {
        final TypeName type;
        final StringBuilder rest = new StringBuilder();
        String first = "";

        Declarators(TypeName type) {
            this.type = type;
        }

        void add(String name, String value) {
            if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name) || !taken.add(name)) {
                return;
            }
            if (first.isEmpty()) {
                first = name;
            } else {
                rest.append(",\n        ").append(name).append(" = ");
            }
            rest.append(value);
        }
    }
}
