package dev.vkgen.generator.command;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.FunctionPointer;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.TypeRef.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes an interface for each callback that only reports, so that a lambda can stand for it. */
final class Callbacks {
    private Callbacks() {}

    static List<TypeSpec> interfaces(Target target) {
        List<TypeSpec> types = new ArrayList<>();
        for (FunctionPointer callback : target.selection().functionPointers()) {
            if (onlyReports(callback)) {
                types.add(functionalInterface(target, callback));
            }
        }
        return types;
    }

    /** For a command that makes an object of a create info with one such callback, a form that takes the lambda. */
    static Optional<MethodSpec> withLambda(Target target, Command command, MethodSpec shortForm) {
        List<Member> parameters = command.parameters();
        if (shortForm.parameters().size() != 1
                || parameters.size() < 2
                || !Form.isStruct(parameters.get(1))
                || parameters.get(parameters.size() - 1).type().kind() != Kind.HANDLE) {
            return Optional.empty();
        }
        String info = shortForm.parameters().get(0).name();
        for (Member member : target.struct(parameters.get(1).type().name()).members()) {
            if (member.type().kind() == Kind.FUNCTION_POINTER
                    && target.registry()
                            .functionPointer(member.type().name())
                            .filter(Callbacks::onlyReports)
                            .isPresent()) {
                ClassName type = target.type(member.type().name());
                return Optional.of(ResultTypes.method(
                                command.name(),
                                shortForm.returnType(),
                                "Sets {@code " + member.name()
                                        + "} to a Java callback, and calls the command.\n\n@param "
                                        + info + " its other members\n@param callback which lives until the instance is"
                                        + " destroyed\n@return the new object\n")
                        .addParameters(shortForm.parameters())
                        .addParameter(type, "callback")
                        .addCode(
                                "return $L($L.$L($T.allocate(callbacks(), callback)));\n",
                                command.name(),
                                info,
                                member.name(),
                                type)
                        .build());
            }
        }
        return Optional.empty();
    }

    /** One that is told of something, and whose answer, if any, must be {@code VK_FALSE}. */
    private static boolean onlyReports(FunctionPointer callback) {
        Kind result = callback.result().kind();
        boolean told = false;
        for (Member parameter : callback.parameters()) {
            told |= parameter.constant() && parameter.pointers() == 1;
        }
        return told && !callback.returnsPointer() && (result == Kind.VOID || result == Kind.BOOL);
    }

    private static TypeSpec functionalInterface(Target target, FunctionPointer callback) {
        ClassName self = target.type(callback.name());
        MethodSpec.Builder call = ResultTypes.method(
                        "call", TypeName.VOID, "Takes one report. What it points to lives only during the call.\n\n")
                .addModifiers(ABSTRACT);
        List<CodeBlock> values = new ArrayList<>();
        for (Member parameter : callback.parameters()) {
            String word = "words[" + parameter.offset() / Command.SLOT + "]";
            TypeName type;
            if (parameter.pointers() == 0) {
                type = Word.of(target, parameter.type()).type();
                values.add(Word.of(target, parameter.type()).fromRegister(word));
            } else if (Form.isStruct(parameter)) {
                type = target.type(parameter.type().name());
                values.add(CodeBlock.of("$T.at($L)", type, word));
            } else if (parameter.type().kind() == Kind.CHAR) {
                type = Types.nullable(Types.STRING);
                values.add(CodeBlock.of("$T.string($L)", Types.MEMBERS, word));
            } else {
                // A lambda captures what C passes as pUserData.
                continue;
            }
            call.addParameter(type, parameter.name())
                    .addJavadoc("@param $L $L\n", parameter.name(), Docs.code(parameter.cDeclaration()));
        }
        return TypeSpec.interfaceBuilder(self)
                .addJavadoc("""
                        A {@code $L} in Java. Any thread may call it. What it throws goes to that
                        thread's handler of uncaught exceptions, and the Vulkan call goes on.
                        """, callback.name())
                .addAnnotation(FunctionalInterface.class)
                .addModifiers(PUBLIC)
                .addMethod(call.build())
                .addMethod(ResultTypes.method("allocate", Types.SEGMENT, """
                                {@return a C function for a struct's member}

                                @param arena which must stay open for as long as Vulkan may call the function
                                @param callback what the function does
                                """)
                        .addModifiers(STATIC)
                        .addParameter(CallTypes.ARENA, "arena")
                        .addParameter(self, "callback")
                        .addCode("$T.requireNonNull(callback);\n", Types.OBJECTS)
                        .addCode(
                                "return $T.function(arena, $L, words -> {\n$>",
                                CallTypes.call("Upcalls"),
                                callback.parameters().size())
                        .addCode("callback.call($L);\nreturn 0;\n$<});\n", CodeBlock.join(values, ",$W"))
                        .build())
                .build();
    }
}
