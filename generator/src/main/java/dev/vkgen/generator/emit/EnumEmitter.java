package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Columns;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Provider;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the classes of enums, masks and their bits. */
final class EnumEmitter {
    private static final Columns COLUMNS = new Columns("name", "value", "providers", "aliases");
    private static final ClassName KNOWN = Types.support("ConstantInstances");

    /** As many cases as leave a factory small enough to be inlined. */
    private static final int SWITCHED = 16;

    private final Target target;

    EnumEmitter(Target target) {
        this.target = target;
    }

    /** An enum or flag bit type, and a class for each alias through which its constants can still be imported. */
    List<TypeSpec> emit(Enumeration enumeration) {
        ClassName self = target.type(enumeration.name());
        boolean wide = enumeration.bitWidth() == Long.SIZE;
        String mask = maskOf(enumeration);
        TypeSpec.Builder type = TypeSpec.classBuilder(self)
                .addModifiers(PUBLIC, enumeration.aliases().isEmpty() ? FINAL : SEALED)
                .addJavadoc(
                        enumeration.bits() ? "The flag bits {@code $L}.\n" : "The enum {@code $L}.\n",
                        enumeration.name());
        Docs.describe(type, enumeration, enumeration.deprecation(), "", target);
        addConstants(type, enumeration);
        type.addMethod(constructor(wide, enumeration.bits() && mask == null));
        type.addMethod(factory(self, enumeration, wide, enumeration.bits()));
        addLookUps(type, self, wide);
        if (mask != null) {
            type.superclass(target.type(mask));
        } else if (enumeration.bits()) {
            addMaskMethods(type, self, wide, target.table(enumeration.name()));
        } else {
            type.superclass(Types.runtime("", "EnumValue")).addMethod(constantsHook(target.table(enumeration.name())));
        }
        if (enumeration.name().equals("VkFormat")) {
            type.addMethod(formatInfo());
        }
        List<TypeSpec> types = new ArrayList<>();
        for (String alias : enumeration.aliases()) {
            type.addPermittedSubclass(target.type(alias));
            types.add(TypeSpec.classBuilder(target.type(alias))
                    .addJavadoc("Another name for the constants of {@link $T}.\n", self)
                    .addModifiers(PUBLIC, FINAL)
                    .superclass(self)
                    .addMethod(Methods.privateConstructor().toBuilder()
                            .addCode("super(0);\n")
                            .build())
                    .build());
        }
        types.add(
                type.addType(table(enumeration.name(), enumeration.constants())).build());
        return types;
    }

    /** A mask type. Its bits are a subclass, so that a single bit can stand wherever a mask can. */
    TypeSpec emit(Flags flags) {
        ClassName self = target.type(flags.name());
        boolean wide = flags.bitWidth() == Long.SIZE;
        String bits = flags.bits() != null && target.selection().contains(flags.bits()) ? flags.bits() : null;
        boolean owned = bits != null
                && flags.name()
                        .equals(maskOf(target.registry().enumeration(bits).orElseThrow()));
        TypeSpec.Builder type = TypeSpec.classBuilder(self).addModifiers(PUBLIC, owned ? SEALED : FINAL);
        if (bits == null) {
            type.addJavadoc("The mask {@code $L}, which has no bits yet.\n", flags.name())
                    .addType(table(flags.name(), List.of()));
        } else {
            type.addJavadoc("A mask of {@link $T}.\n", target.type(bits));
        }
        Docs.describe(type, flags, flags.deprecation(), "", target);
        Enumeration constants =
                bits != null && owned ? target.registry().enumeration(bits).orElseThrow() : null;
        if (constants != null) {
            type.addPermittedSubclass(target.type(constants.name()));
        }
        type.addMethod(constructor(wide, true)).addMethod(factory(self, constants, wide, true));
        if (bits != null) {
            type.addMethod(union(self, wide));
        }
        addMaskMethods(type, self, wide, target.table(bits == null ? flags.name() : bits));
        return type.build();
    }

    private @Nullable String maskOf(Enumeration enumeration) {
        String flags = enumeration.flags();
        return flags != null && target.selection().contains(flags) ? flags : null;
    }

    private void addConstants(TypeSpec.Builder type, Enumeration enumeration) {
        ClassName self = target.type(enumeration.name());
        boolean wide = enumeration.bitWidth() == Long.SIZE;
        // At most half full, and for bits with a slot of its own for each.
        int slots = Math.max(
                Integer.highestOneBit(enumeration.constants().size() + 1) * 4, enumeration.bits() ? 2 * Long.SIZE : 0);
        type.addField(FieldSpec.builder(ArrayTypeName.of(self), "KNOWN", STATIC, FINAL)
                .initializer("new $T[$L]", self, slots)
                .build());
        for (EnumConstant constant : enumeration.constants()) {
            String value = Literals.number(constant.value(), wide, enumeration.bits());
            String provided = Docs.providedBy(constant.providers());
            type.addField(FieldSpec.builder(self, constant.name(), PUBLIC, STATIC, FINAL)
                    .addJavadoc("$L", value.replace("L", "") + (provided.isEmpty() ? ".\n" : ". " + provided + "\n"))
                    .initializer("known(" + value + ")")
                    .build());
            for (String alias : constant.aliases()) {
                type.addField(FieldSpec.builder(self, alias, PUBLIC, STATIC, FINAL)
                        .addJavadoc("$L", "Another name for {@link #" + constant.name() + "}.\n")
                        .initializer(constant.name())
                        .build());
            }
        }
        if (!enumeration.constants().isEmpty()) {
            type.addMethod(MethodSpec.methodBuilder("known")
                    .addModifiers(PRIVATE, STATIC)
                    .returns(self)
                    .addParameter(valueType(wide), "value")
                    .addCode("return $T.add(KNOWN, new $T(value));\n", KNOWN, self)
                    .build());
        }
    }

    private static MethodSpec constructor(boolean wide, boolean widens) {
        return MethodSpec.constructorBuilder()
                .addParameter(valueType(wide), "value")
                .addCode(widens && !wide ? "super(Integer.toUnsignedLong(value));\n" : "super(value);\n")
                .build();
    }

    private MethodSpec factory(ClassName self, @Nullable Enumeration constants, boolean wide, boolean bits) {
        MethodSpec.Builder of = Methods.function("of", self, """
                        {@return the value of a number} A number that this release does not know is kept.

                        @param value as C has it
                        """).addParameter(valueType(wide), "value");
        if (constants == null) {
            return of.addCode("return new $T(value);\n", self).build();
        }
        ClassName owner = target.type(constants.name());
        if (!wide && !constants.constants().isEmpty()) {
            of.addCode(switchOverFirst(constants, owner.equals(self) ? CodeBlock.of("") : CodeBlock.of("$T.", owner)));
        }
        String key = bits && !wide ? "Integer.toUnsignedLong(value)" : "value";
        return of.addCode("$T known = $T.get($T.KNOWN, $L);\n", self, KNOWN, owner, key)
                .addCode("return known != null ? known : new $T(value);\n", self)
                .build();
    }

    private static MethodSpec union(ClassName self, boolean wide) {
        return Methods.function("of", self, """
                        {@return the mask of several flags}

                        @param first one of them
                        @param more the others
                        """)
                .addParameter(self, "first")
                .addParameter(ArrayTypeName.of(self), "more")
                .varargs()
                .addCode("$T bits = first.value();\n", valueType(wide))
                .addCode("for ($T flag : more) {\n$>bits |= flag.value();\n$<}\nreturn of(bits);\n", self)
                .build();
    }

    /** The JIT compiler prunes a switch to the values that a program meets, which it cannot do with a table. */
    private static CodeBlock switchOverFirst(Enumeration enumeration, CodeBlock qualifier) {
        CodeBlock.Builder code = CodeBlock.builder().add("switch (value) {\n$>");
        Set<Integer> values = new HashSet<>();
        for (EnumConstant constant : enumeration.constants()) {
            if (values.size() < SWITCHED && values.add((int) constant.value())) {
                String value = Literals.number(constant.value(), false, enumeration.bits());
                code.add("case $L: return $L$L;\n", value, qualifier, constant.name());
            }
        }
        return code.add("default: break;\n$<}\n").build();
    }

    private static void addLookUps(TypeSpec.Builder type, ClassName self, boolean wide) {
        type.addMethod(Methods.function(
                                "table", Types.ENUM_TABLE, "{@return the names, values, aliases and providers}\n")
                        .addCode("return Table.INSTANCE;\n")
                        .build())
                .addMethod(Methods.function(
                                "values",
                                ParameterizedTypeName.get(Types.LIST, self),
                                "{@return the constants, in the order of the table}\n")
                        .addCode("return $T.all(KNOWN, table());\n", KNOWN)
                        .build())
                .addMethod(Methods.function("valueOf", self, """
                        {@return the constant of a name}

                        @param name its C name or an alias
                        @throws IllegalArgumentException if there is none
                        """)
                        .addParameter(Types.STRING, "name")
                        .addCode("return of($L$T.valueOf(table(), name));\n", wide ? "" : "(int) ", KNOWN)
                        .build());
    }

    private static void addMaskMethods(TypeSpec.Builder type, ClassName self, boolean wide, ClassName table) {
        String narrow = wide ? "" : "(int) ";
        type.superclass(ParameterizedTypeName.get(Types.runtime("", "Mask"), self))
                .addMethod(Methods.method("value", valueType(wide), "{@return the mask as C has it}\n")
                        .addModifiers(FINAL)
                        .addCode("return $Lbits();\n", narrow)
                        .build())
                .addMethod(Methods.hook("with", self)
                        .addModifiers(FINAL)
                        .addParameter(TypeName.LONG, "bits")
                        .addCode("return of($Lbits);\n", narrow)
                        .build())
                .addMethod(constantsHook(table));
    }

    private static MethodSpec constantsHook(ClassName table) {
        return Methods.hook("constants", Types.ENUM_TABLE)
                .addModifiers(FINAL)
                .addCode("return $T.INSTANCE;\n", table)
                .build();
    }

    private MethodSpec formatInfo() {
        return Methods.method(
                        "info",
                        ParameterizedTypeName.get(Types.OPTIONAL, Types.runtime("", "FormatInfo")),
                        "{@return its components, block and planes} Empty for an undefined or unknown format.\n")
                .addCode(
                        "return $T.ofNullable($T.of($T.INSTANCE).get(value()));\n",
                        Types.OPTIONAL,
                        Types.FORMATS,
                        target.catalog())
                .build();
    }

    private static TypeSpec table(String name, List<EnumConstant> constants) {
        List<String> rows = new ArrayList<>();
        for (EnumConstant constant : constants) {
            String providers = cell(constant.providers());
            rows.add(COLUMNS.row(constant.name(), constant.value(), providers, String.join(",", constant.aliases())));
        }
        return TypeSpec.classBuilder("Table")
                .addModifiers(STATIC, FINAL)
                .addField(FieldSpec.builder(Types.ENUM_TABLE, "INSTANCE", STATIC, FINAL)
                        .initializer(CodeBlock.builder()
                                .add("new $T($S, ", Types.ENUM_TABLE, name)
                                .add(Literals.rows(COLUMNS.table(rows)))
                                .add(")")
                                .build())
                        .build())
                .addMethod(Methods.privateConstructor())
                .build();
    }

    private static TypeName valueType(boolean wide) {
        return wide ? TypeName.LONG : TypeName.INT;
    }

    /** Providers as the runtime's tables list them. */
    static String cell(List<Provider> providers) {
        StringJoiner cell = new StringJoiner(",");
        for (Provider provider : providers) {
            cell.add(
                    provider.alongWith().isEmpty()
                            ? provider.name()
                            : provider.name() + "+" + String.join("+", provider.alongWith()));
        }
        return cell.toString();
    }
}
