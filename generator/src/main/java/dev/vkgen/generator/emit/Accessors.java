package dev.vkgen.generator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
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

/** Collects the getters and setters of one struct, and names them. */
final class Accessors {
    static final CodeBlock MEMORY = CodeBlock.of("memory");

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
    private final Map<String, String> names = new HashMap<>();
    private final List<MethodSpec> methods = new ArrayList<>();

    private Accessors(Target target, Struct struct) {
        this.target = target;
        this.struct = struct;
        self = target.type(struct.name());
        Identifiers identifiers = new Identifiers(HELPERS);
        for (Member member : struct.members()) {
            names.put(member.name(), identifiers.take(member.name()));
        }
        for (Member member : struct.members()) {
            if (member.pointers() > 0) {
                names.put("*" + member.name(), identifiers.take(member.name() + "Pointer"));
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
        return accessors.methods;
    }

    String name(Member member) {
        return Objects.requireNonNull(names.get(member.name()));
    }

    /** The name of the accessors that take a pointer as a number. */
    String rawName(Member member) {
        return Objects.requireNonNull(names.get("*" + member.name()));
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
        return Methods.method(name, self, "Sets {@code " + member.name() + "}" + more + "\n@return this struct\n");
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
