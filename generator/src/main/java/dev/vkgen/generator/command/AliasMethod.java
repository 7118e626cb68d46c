package dev.vkgen.generator.command;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Target;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a command's method again under an alias. It takes structs by their aliases too, so that code written before a
 * promotion compiles after it.
 */
final class AliasMethod {
    private AliasMethod() {}

    static MethodSpec emit(Target target, String alias, MethodSpec primary) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(alias)
                .addJavadoc(primary.javadoc())
                .addAnnotations(primary.annotations())
                .addModifiers(primary.modifiers())
                .returns(primary.returnType());
        List<CodeBlock> arguments = new ArrayList<>();
        for (ParameterSpec parameter : primary.parameters()) {
            TypeName type = parameter.type().withoutAnnotations();
            TypeName widest = widest(target, type);
            method.addParameter(widest.annotated(parameter.type().annotations()), parameter.name());
            arguments.add(
                    widest.equals(type)
                            ? CodeBlock.of("$L", parameter.name())
                            : CodeBlock.of("($T) $L", type, parameter.name()));
        }
        String returns = primary.returnType().equals(TypeName.VOID) ? "" : "return ";
        return method.varargs(primary.varargs())
                .addCode("$L$L($L);\n", returns, primary.name(), CodeBlock.join(arguments, ",$W"))
                .build();
    }

    /** Each alias of a struct is a supertype of the one before it. */
    private static TypeName widest(Target target, TypeName type) {
        if (!(type instanceof ClassName name) || !name.packageName().equals(target.packageName())) {
            return type;
        }
        List<String> aliases = target.registry()
                .struct(name.simpleNames().get(0))
                .map(Struct::aliases)
                .orElse(List.of());
        if (aliases.isEmpty()) {
            return type;
        }
        String last = aliases.get(aliases.size() - 1);
        return name.simpleNames().size() > 1 ? target.array(last) : target.type(last);
    }
}
