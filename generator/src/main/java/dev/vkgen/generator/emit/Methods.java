package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Types;

/** Starts the methods that generated classes are made of. */
final class Methods {
    private Methods() {}

    /** A public method. The Javadoc is taken as it is, so text from the registry must be escaped. */
    static MethodSpec.Builder method(String name, TypeName returns, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L", javadoc)
                .addModifiers(PUBLIC)
                .returns(returns);
    }

    static MethodSpec.Builder function(String name, TypeName returns, String javadoc) {
        return method(name, returns, javadoc).addModifiers(STATIC);
    }

    /** A method that implements a protected one of the runtime. */
    static MethodSpec.Builder hook(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Types.OVERRIDE)
                .addModifiers(PROTECTED)
                .returns(returns);
    }

    static MethodSpec privateConstructor() {
        return MethodSpec.constructorBuilder().addModifiers(PRIVATE).build();
    }
}
