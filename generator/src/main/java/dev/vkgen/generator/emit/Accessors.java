package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Identifiers;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Collects the getters and setters of one struct, and names them. */
final class Accessors {
    /** The methods that every struct has or inherits. A member of such a name gets an underscore after it. */
    private static final List<String> HELPERS = List.of(
            "allocate",
            "at",
            "of",
            "memoryLayout",
            "segment",
            "nativeAddress",
            "structType",
            "readableType",
            "push",
            "pushStruct",
            "writeTo",
            "setArmTypeIfZero",
            "replaceOtherArmType",
            "getByte",
            "setByte",
            "getShort",
            "setShort",
            "getInt",
            "setInt",
            "getLong",
            "setLong",
            "getFloat",
            "setFloat",
            "getDouble",
            "setDouble",
            "find",
            "findAll",
            "equals",
            "hashCode",
            "toString",
            "getClass",
            "clone",
            "finalize",
            "notify",
            "notifyAll",
            "wait",
            "yield");

    final Target target;
    final Struct struct;
    private final ClassName self;
    private final Set<Long> otherArmTypes;
    private final Map<String, String> names = new HashMap<>();
    private final List<MethodSpec> methods = new ArrayList<>();

    private Accessors(Target target, Struct struct) {
        this.target = target;
        this.struct = struct;
        self = target.type(struct.name());
        otherArmTypes = EmbeddedTypes.ofOtherArms(target, struct);
        Identifiers identifiers = new Identifiers(HELPERS);
        for (Member member : struct.members()) {
            names.put(member.name(), identifiers.take(member.name()));
        }
        for (Member member : struct.members()) {
            if (member.pointers() > 0) {
                names.put("*" + member.name(), identifiers.take(member.name() + "Pointer"));
                names.put("[" + member.name(), identifiers.take(member.name() + "Bytes"));
            }
        }
    }

    static List<MethodSpec> of(Target target, Struct struct) {
        Accessors accessors = new Accessors(target, struct);
        for (Member member : struct.members()) {
            if (member.pointers() > 0) {
                new PointerAccessors(accessors, member).add();
            } else {
                new InlineAccessors(accessors, member).add();
            }
        }
        if (!accessors.otherArmTypes.isEmpty()) {
            accessors.addArmTypeReplacement();
        }
        return accessors.methods;
    }

    /** A union that is used again for another arm still has the last one's structure type. */
    private void addArmTypeReplacement() {
        StringJoiner other = new StringJoiner(" || ");
        for (long type : otherArmTypes) {
            other.add("type == " + type);
        }
        add(MethodSpec.methodBuilder("replaceOtherArmType")
                .addJavadoc("Takes over a union that held another arm.\n")
                .addModifiers(PRIVATE)
                .addCode("int type = getInt(0);\nif ($L) {\n$>setInt(0, S_TYPE);\n$<}\n", other.toString()));
    }

    /**
     * The parameter of a setter that takes one struct for an array. The array class implements it too, so that
     * {@code null} still has one most specific setter.
     */
    static TypeName structOrArray(Target target, String struct) {
        return ParameterizedTypeName.get(Types.runtime("", "StructOrArray"), target.type(struct));
    }

    /** The parameter of a setter that takes a lambda. The struct implements it too, for the same reason. */
    static TypeName filler(Target target, String struct) {
        return ParameterizedTypeName.get(Types.runtime("", "Filler"), target.type(struct));
    }

    String name(Member member) {
        return Objects.requireNonNull(names.get(member.name()));
    }

    /** The name of the accessors that take a pointer as a number. */
    String rawName(Member member) {
        return Objects.requireNonNull(names.get("*" + member.name()));
    }

    /** The name of the setter that copies a {@code byte[]}. As an overload it would make {@code null} ambiguous. */
    String bytesName(Member member) {
        return Objects.requireNonNull(names.get("[" + member.name()));
    }

    /**
     * Starts a getter.
     *
     * @param more sentences, then any {@code @param} tags; escaped
     */
    MethodSpec.Builder getter(String name, Member member, TypeName type, String more) {
        String deprecated = member.deprecated() == null ? "" : " The registry marks it as deprecated.";
        return Methods.method(
                name, type, "{@return " + Docs.code(member.cDeclaration()) + "}" + deprecated + more + "\n");
    }

    /**
     * Starts a setter, which {@link #finish} ends.
     *
     * @param more the end of the sentence that says what it sets, then the {@code @param} tags; escaped
     */
    MethodSpec.Builder setter(String name, Member member, String more) {
        MethodSpec.Builder setter =
                Methods.method(name, self, "Sets {@code " + member.name() + "}" + more + "\n@return this struct\n");
        return otherArmTypes.isEmpty() || member.offset() == 0 ? setter : setter.addCode("replaceOtherArmType();\n");
    }

    void add(MethodSpec.Builder method) {
        methods.add(method.build());
    }

    void finish(MethodSpec.Builder setter) {
        add(setter.addCode("return this;\n"));
    }

    /** Adds a setter for code that still calls a struct by its name from before a promotion. */
    void addAliasSetter(Member member, boolean array, boolean nullable) {
        List<String> aliases = target.struct(member.type().name()).aliases();
        if (aliases.isEmpty()) {
            return;
        }
        String oldest = aliases.get(aliases.size() - 1);
        TypeName alias = array ? target.array(oldest) : target.type(oldest);
        TypeName primary = array
                ? target.array(member.type().name())
                : target.type(member.type().name());
        add(setter(name(member), member, " from an alias of its type.\n\n@param value the new value")
                .addParameter(nullable ? Types.nullable(alias) : alias, "value")
                .addCode("return $L(($T) value);\n", name(member), primary));
    }

    /** Where a member lies in {@code memory}. */
    static CodeBlock offset(int bytes) {
        return CodeBlock.of(bytes == 0 ? "base" : "base + " + bytes);
    }
}
