package dev.vkgen.generator.command;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import java.util.ArrayList;
import java.util.List;

/** Writes the classes through which result codes reach a program. They are generated so that the code is typed. */
final class ResultTypes {
    /** The codes with which a command has written its outputs. */
    private static final List<String> WRITTEN = List.of("VK_SUCCESS", "VK_INCOMPLETE", "VK_SUBOPTIMAL_KHR");

    private ResultTypes() {}

    static TypeSpec exception(Target target) {
        ClassName result = target.type(CallTypes.RESULT);
        return TypeSpec.classBuilder(target.type(CallTypes.EXCEPTION))
                .addJavadoc("A command returned an error code.\n")
                .addModifiers(PUBLIC, FINAL)
                .superclass(RuntimeException.class)
                .addField(FieldSpec.builder(TypeName.LONG, "serialVersionUID", PRIVATE, STATIC, FINAL)
                        .initializer("1L")
                        .build())
                .addField(FieldSpec.builder(Types.STRING, "command", PRIVATE, FINAL)
                        .addJavadoc("The command's primary name.\n")
                        .build())
                .addField(FieldSpec.builder(TypeName.INT, "result", PRIVATE, FINAL)
                        .addJavadoc("The code, as a number so that it can be serialised.\n")
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Describes a failure.\n\n@param command its name\n@param result what it returned\n")
                        .addModifiers(PUBLIC)
                        .addParameter(Types.STRING, "command")
                        .addParameter(result, "result")
                        .addCode("super(command + \" failed with \" + result);\n")
                        .addCode("this.command = command;\nthis.result = result.value();\n")
                        .build())
                .addMethod(method("command", Types.STRING, "{@return the command's primary name}\n")
                        .addCode("return command;\n")
                        .build())
                .addMethod(method("result", result, "{@return the error code}\n")
                        .addCode("return $T.of(result);\n", result)
                        .build())
                .build();
    }

    static TypeSpec outcome(Target target) {
        ClassName result = target.type(CallTypes.RESULT);
        TypeVariableName value = TypeVariableName.get("T");
        List<CodeBlock> written = new ArrayList<>();
        for (String code : WRITTEN) {
            target.registry()
                    .enumConstant(code)
                    .ifPresent(constant -> written.add(CodeBlock.of("result == $T.$L", result, constant.name())));
        }
        return TypeSpec.classBuilder(target.type(CallTypes.OUTCOME))
                .addJavadoc(
                        "A result code that a program acts on, with what the command wrote.\n\n@param <T> what it writes\n")
                .addModifiers(PUBLIC, FINAL)
                .addTypeVariable(value)
                .addField(result, "result", PRIVATE, FINAL)
                .addField(value, "value", PRIVATE, FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(result, "result")
                        .addParameter(value, "value")
                        .addCode("this.result = result;\nthis.value = value;\n")
                        .build())
                .addMethod(method("result", result, "{@return the result code}\n")
                        .addCode("return result;\n")
                        .build())
                .addMethod(method(
                                "hasValue",
                                TypeName.BOOLEAN,
                                "{@return whether the command wrote its output} It has not after a time-out, when it"
                                        + " was not ready,\nor on a swapchain that is out of date.\n")
                        .addCode("return $L;\n", CodeBlock.join(written, "$W|| "))
                        .build())
                .addMethod(method(
                                "value",
                                value,
                                "{@return what the command wrote}\n\n@throws IllegalStateException if it wrote nothing\n")
                        .addCode("if (!hasValue()) {\n$>")
                        .addCode(
                                "throw new IllegalStateException($S + result + $S);\n", "There is no value after ", ".")
                        .addCode("$<}\nreturn value;\n")
                        .build())
                .addMethod(MethodSpec.methodBuilder("toString")
                        .addAnnotation(Types.OVERRIDE)
                        .addModifiers(PUBLIC)
                        .returns(Types.STRING)
                        .addCode("return hasValue() ? result + \": \" + value : result.toString();\n")
                        .build())
                .build();
    }

    static MethodSpec.Builder method(String name, TypeName returns, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L", javadoc)
                .addModifiers(PUBLIC)
                .returns(returns);
    }
}
