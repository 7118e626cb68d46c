package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes the aliases of a struct, so that code written before a promotion compiles after it. Each alias is a sealed
 * interface above the struct, or above the alias before it, with the same methods.
 */
final class AliasEmitter {
    private AliasEmitter() {}

    static List<TypeSpec> emit(Target target, Struct struct, TypeSpec primary) {
        List<TypeSpec> types = new ArrayList<>();
        List<String> aliases = struct.aliases();
        ClassName self = target.type(struct.name());
        for (int i = 0; i < aliases.size(); i++) {
            boolean last = i == aliases.size() - 1;
            TypeSpec.Builder type = TypeSpec.interfaceBuilder(target.type(aliases.get(i)))
                    .addJavadoc("Another name for {@link $T}.\n", self)
                    .addModifiers(PUBLIC, SEALED)
                    .addPermittedSubclass(i == 0 ? self : target.type(aliases.get(i - 1)))
                    .addSuperinterface(last ? Types.STRUCT : target.type(aliases.get(i + 1)))
                    .addType(StructEmitter.arrayClass(target, struct, i + 1)
                            .addModifiers(ABSTRACT)
                            .build());
            if (last) {
                type.addSuperinterfaces(StructEmitter.interfaces(target, struct));
                addConstants(type, primary);
            }
            for (MethodSpec method : primary.methodSpecs()) {
                boolean isStatic = method.modifiers().contains(STATIC);
                boolean inherited = method.annotations().contains(Types.OVERRIDE);
                if (method.modifiers().contains(PUBLIC) && !inherited && (isStatic || last)) {
                    type.addMethod(mirror(method, isStatic, self));
                }
            }
            types.add(type.build());
        }
        return types;
    }

    private static void addConstants(TypeSpec.Builder type, TypeSpec primary) {
        for (FieldSpec field : primary.fieldSpecs()) {
            if (field.modifiers().contains(PUBLIC)) {
                type.addField(field.toBuilder().build());
            }
        }
    }

    private static MethodSpec mirror(MethodSpec method, boolean isStatic, ClassName self) {
        MethodSpec.Builder mirror = MethodSpec.methodBuilder(method.name())
                .addJavadoc(method.javadoc())
                .addModifiers(PUBLIC, isStatic ? STATIC : ABSTRACT)
                .returns(method.returnType())
                .addParameters(method.parameters())
                .varargs(method.varargs());
        if (isStatic) {
            StringJoiner arguments = new StringJoiner(", ");
            for (ParameterSpec parameter : method.parameters()) {
                arguments.add(parameter.name());
            }
            mirror.addCode("return $T.$L($L);\n", self, method.name(), arguments.toString());
        }
        return mirror.build();
    }
}
