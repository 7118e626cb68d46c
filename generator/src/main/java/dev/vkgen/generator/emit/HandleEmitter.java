package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Handle;

/** Writes a handle type as a record, so that the compiler tells one kind of handle from another. */
final class HandleEmitter {
    private HandleEmitter() {}

    /** Gives a builder, because a record that is built and reopened loses its components. */
    static TypeSpec.Builder emit(Target target, Handle handle) {
        ClassName self = target.type(handle.name());
        TypeSpec.Builder type = TypeSpec.recordBuilder(self)
                .addSuperinterface(Types.runtime("", "Handle"))
                .addModifiers(PUBLIC)
                .addJavadoc("A {@code $L} handle.\n", handle.name());
        Docs.describe(type, handle, null, "\n@param handle the number that Vulkan gave it", target);
        return type.recordConstructor(MethodSpec.constructorBuilder()
                        .addParameter(TypeName.LONG, "handle")
                        .build())
                .addField(FieldSpec.builder(self, "NULL", PUBLIC, STATIC, FINAL)
                        .addJavadoc("{@code VK_NULL_HANDLE}.\n")
                        .initializer("new $T(0)", self)
                        .build())
                .addMethod(
                        Methods.method("isNull", TypeName.BOOLEAN, "{@return whether it is {@code VK_NULL_HANDLE}}\n")
                                .addCode("return handle == 0;\n")
                                .build())
                .addMethod(MethodSpec.methodBuilder("toString")
                        .addAnnotation(Types.OVERRIDE)
                        .addModifiers(PUBLIC)
                        .returns(Types.STRING)
                        .addCode("return $S + Long.toHexString(handle) + \")\";\n", handle.name() + "(0x")
                        .build());
    }
}
