package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Writes the view class of a struct or union, with its array class. */
final class StructEmitter {
    private static final String COUNT = "\n@param count how many there are\n@return a view of them\n";

    private final Target target;
    private final Struct struct;
    private final ClassName self;
    private final ClassName array;

    StructEmitter(Target target, Struct struct) {
        this.target = target;
        this.struct = struct;
        self = target.type(struct.name());
        array = target.array(struct.name());
    }

    TypeSpec emit(List<Rule> rules) {
        TypeSpec.Builder type = TypeSpec.classBuilder(self)
                .addModifiers(PUBLIC, FINAL)
                .superclass(Types.support("StructView"))
                .addJavadoc(
                        "A view of a {@code $L} in native memory.\n\n<pre>\n$L\n</pre>\n",
                        struct.name(),
                        Docs.escape(struct.cDeclaration()));
        Docs.describe(type, struct, struct.deprecation(), rulesDoc(rules), target);
        if (struct.aliases().isEmpty()) {
            type.addSuperinterfaces(interfaces(target, struct));
        } else {
            type.addSuperinterface(target.type(struct.aliases().get(0)));
        }
        addConstants(type);
        type.addMethod(MethodSpec.constructorBuilder()
                .addParameter(Types.SEGMENT, "memory")
                .addParameter(TypeName.LONG, "base")
                .addCode("super(memory, base);\n")
                .build());
        addFactories(type);
        type.addMethods(Accessors.of(target, struct));
        type.addMethod(Methods.method("writeTo", TypeName.VOID, """
                        Copies this struct's bytes. Its pointers are copied, and not what they point to.

                        @param target the struct to overwrite
                        """)
                .addAnnotation(Types.OVERRIDE)
                .addParameter(self, "target")
                .addCode("target.segment().copyFrom(segment());\n")
                .build());
        if (target.isExtended(struct.name())) {
            type.addMethod(Methods.method("push", self, """
                        Puts a struct, with any that are chained to it, at the front of the {@code pNext} chain.

                        @param next the struct; not copied. This links it to the rest of this chain, and so alters any
                            other chain that it is in. Give each chain a struct of its own.
                        @return this struct
                        """)
                    .addParameter(target.extender(struct.name()), "next")
                    .addCode("pushStruct(next);\nreturn this;\n")
                    .build());
        }
        return type.addMethod(Methods.hook("structType", Types.STRUCT_TYPE)
                        .addCode("return TYPE;\n")
                        .build())
                .addType(arrayClass())
                .build();
    }

    /** The interface that lets the compiler check what is pushed onto this struct's chain. */
    TypeSpec extenderInterface() {
        return TypeSpec.interfaceBuilder(target.extender(struct.name()))
                .addModifiers(PUBLIC)
                .addSuperinterface(Types.STRUCT)
                .addJavadoc("A struct that may stand in the {@code pNext} chain of a {@link $T}.\n", self)
                .build();
    }

    /** What a struct implements, itself or through its oldest alias. */
    static List<TypeName> interfaces(Target target, Struct struct) {
        List<TypeName> interfaces = new ArrayList<>();
        interfaces.add(Accessors.structOrArray(target, struct.name()));
        interfaces.add(Accessors.filler(target, struct.name()));
        for (String head : new TreeSet<>(struct.extendsStructs())) {
            if (target.selection().contains(head)) {
                interfaces.add(target.extender(head));
            }
        }
        return interfaces;
    }

    private String rulesDoc(List<Rule> rules) {
        if (rules.isEmpty()) {
            return "";
        }
        StringBuilder doc = new StringBuilder("\n<p>Its rules, whose texts are in {@link ")
                .append(target.rules(struct.name()).simpleName())
                .append("}:\n<ul>\n");
        for (Rule rule : rules) {
            doc.append("<li>").append(Docs.escape(rule.vuid())).append('\n');
        }
        return doc.append("</ul>\n").toString();
    }

    private void addConstants(TypeSpec.Builder type) {
        type.addField(FieldSpec.builder(TypeName.INT, "BYTE_SIZE", PUBLIC, STATIC, FINAL)
                        .addJavadoc("Its size in bytes.\n")
                        .initializer("$L", struct.size())
                        .build())
                .addField(FieldSpec.builder(TypeName.INT, "BYTE_ALIGNMENT", PUBLIC, STATIC, FINAL)
                        .addJavadoc("Its alignment in bytes.\n")
                        .initializer("$L", struct.alignment())
                        .build());
        EnumConstant sType = struct.sType();
        if (sType != null) {
            type.addField(FieldSpec.builder(TypeName.INT, "S_TYPE", PRIVATE, STATIC, FINAL)
                    .addJavadoc("$L, as a number so that the large enum is not loaded.\n", sType.name())
                    .initializer("$L", sType.value())
                    .build());
        }
        type.addField(FieldSpec.builder(Types.STRUCT_TYPE, "TYPE", STATIC, FINAL)
                .initializer(CodeBlock.builder()
                        .add("new $T($T.INSTANCE, $S, ", Types.STRUCT_TYPE, target.catalog(), struct.name())
                        .add("$L, BYTE_SIZE, $L, ", struct.union(), sType == null ? "StructType.NO_TYPE" : "S_TYPE")
                        .add(Literals.textBlock(StructRows.members(target, struct)))
                        .add(", ")
                        .add(Literals.textBlock(StructRows.extenders(target, struct)))
                        .add(")")
                        .build())
                .build());
    }

    private void addFactories(TypeSpec.Builder type) {
        boolean untyped =
                struct.sType() == null && EmbeddedTypes.inside(target, struct).isEmpty();
        String typed = untyped ? ".\n" : ", with each {@code sType} set.\n";
        String allocator = "\n@param allocator an arena, or other source of native memory";
        String address =
                " that something else owns. Nothing checks how long the memory lives.\n\n@param address where ";
        String segment = " at the start of a native segment.\n\n@param segment the memory";
        type.addMethod(Methods.function(
                                "allocate",
                                self,
                                "Allocates a zeroed struct" + typed + allocator + "\n@return a view of it\n")
                        .addParameter(Types.ALLOCATOR, "allocator")
                        .addCode(allocation(self, "1", ""))
                        .build())
                .addMethod(Methods.function(
                                "allocate", array, "Allocates an array of zeroed structs" + typed + allocator + COUNT)
                        .addParameter(Types.ALLOCATOR, "allocator")
                        .addParameter(TypeName.INT, "count")
                        .addCode(allocation(array, "count", ", count"))
                        .build())
                .addMethod(Methods.function("at", self, "Views a struct" + address + "it is\n@return a view of it\n")
                        .addParameter(TypeName.LONG, "address")
                        .addCode(
                                "return new $T($T.ALL, $T.requireAddress(address, 1));\n",
                                self,
                                Types.MEMORY,
                                Types.STORAGE)
                        .build())
                .addMethod(Methods.function("at", array, "Views an array" + address + "it starts" + COUNT)
                        .addParameter(TypeName.LONG, "address")
                        .addParameter(TypeName.INT, "count")
                        .addCode(
                                "return new $T($T.ALL, $T.requireAddress(address, count), count);\n",
                                array,
                                Types.MEMORY,
                                Types.STORAGE)
                        .build())
                .addMethod(Methods.function("of", self, "Views the struct" + segment + "\n@return a view of it\n")
                        .addParameter(Types.SEGMENT, "segment")
                        .addCode("return new $T($T.require(segment, 1, BYTE_SIZE), 0);\n", self, Types.STORAGE)
                        .build())
                .addMethod(Methods.function("of", array, "Views the array" + segment + COUNT)
                        .addParameter(Types.SEGMENT, "segment")
                        .addParameter(TypeName.INT, "count")
                        .addCode(
                                "return new $T($T.require(segment, count, BYTE_SIZE), 0, count);\n",
                                array,
                                Types.STORAGE)
                        .build())
                .addMethod(Methods.function("memoryLayout", Types.GROUP_LAYOUT, "{@return its layout, for downcalls}\n")
                        .addCode("return TYPE.layout();\n")
                        .build());
    }

    private CodeBlock allocation(ClassName view, String count, String furtherArguments) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "$T memory = $T.memory(allocator, $L, BYTE_SIZE, BYTE_ALIGNMENT);\n",
                        Types.SEGMENT,
                        Types.STORAGE,
                        count)
                .add(
                        "long base = $T.place(allocator, $L, BYTE_SIZE$L);\n",
                        Types.STORAGE,
                        count,
                        struct.sType() == null ? "" : ", memory, S_TYPE");
        for (EmbeddedTypes.Place place : EmbeddedTypes.inside(target, struct)) {
            code.add(
                    "$T.setTypes(memory, $L, $L, BYTE_SIZE, $L); // $L\n",
                    Types.STORAGE,
                    Accessors.offset(place.offset()),
                    count,
                    place.sType().value(),
                    place.sType().name());
        }
        return code.add("return new $T(memory, base$L);\n", view, furtherArguments)
                .build();
    }

    private TypeSpec arrayClass() {
        return arrayClass(target, struct, 0)
                .addModifiers(FINAL)
                .addMethod(MethodSpec.methodBuilder("get")
                        .addAnnotation(Types.OVERRIDE)
                        .addModifiers(PUBLIC)
                        .returns(self)
                        .addParameter(TypeName.INT, "index")
                        .addCode("return new $T(memory, offsetOf(index, BYTE_SIZE));\n", self)
                        .build())
                .addMethod(Methods.hook("stride", TypeName.INT)
                        .addCode("return BYTE_SIZE;\n")
                        .build())
                .build();
    }

    /** Starts an array class, which extends that of the struct's alias at {@code nextAlias}, if there is one. */
    static TypeSpec.Builder arrayClass(Target target, Struct struct, int nextAlias) {
        return TypeSpec.classBuilder("Array")
                .addJavadoc("A view of such structs side by side.\n")
                .addModifiers(PUBLIC, STATIC)
                .superclass(
                        nextAlias < struct.aliases().size()
                                ? target.array(struct.aliases().get(nextAlias))
                                : ParameterizedTypeName.get(Types.support("ArrayView"), target.type(struct.name())))
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(Types.SEGMENT, "memory")
                        .addParameter(TypeName.LONG, "base")
                        .addParameter(TypeName.INT, "length")
                        .addCode("super(memory, base, length);\n")
                        .build());
    }
}
