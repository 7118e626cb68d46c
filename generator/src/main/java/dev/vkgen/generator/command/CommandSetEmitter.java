package dev.vkgen.generator.command;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Columns;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.ExtensionDetails;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Writes the rows from which the runtime's {@code CommandSet} learns how to find and call each command. */
final class CommandSetEmitter {
    /** How many integer arguments every convention passes as whole words. */
    private static final int WHOLE_WORDS = 8;

    private static final Columns COLUMNS =
            new Columns("name", "level", "signature", "returnsCode", "aliases", "deviceExtensions", "providedBy");

    private CommandSetEmitter() {}

    static TypeSpec emit(Target target) {
        List<String> rows = new ArrayList<>();
        for (Command command : target.selection().commands()) {
            rows.add(COLUMNS.row(
                    command.name(),
                    command.level().name().toLowerCase(Locale.ROOT),
                    signature(command),
                    Form.returnsCode(command),
                    String.join(",", command.aliases()),
                    String.join(",", deviceExtensions(target, command)),
                    Docs.providedBy(command.providers())));
        }
        ClassName self = target.type(CallTypes.COMMAND_SET);
        ClassName base = CallTypes.call("CommandSet");
        return TypeSpec.classBuilder(self)
                .addJavadoc("What the runtime needs to find and call this package's commands.\n")
                .addModifiers(FINAL)
                .superclass(base)
                .addField(FieldSpec.builder(base, "INSTANCE", STATIC, FINAL)
                        .initializer("new $T()", self)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(PRIVATE)
                        .addCode("super($L);\n", Literals.rows(COLUMNS.table(rows)))
                        .build())
                .addMethod(MethodSpec.methodBuilder("catalog")
                        .addAnnotation(Types.OVERRIDE)
                        .addModifiers(PUBLIC)
                        .returns(Types.support("Catalog"))
                        .addCode("return $T.INSTANCE;\n", target.catalog())
                        .build())
                .addMethod(MethodSpec.methodBuilder("failure")
                        .addAnnotation(Types.OVERRIDE)
                        .addModifiers(PROTECTED)
                        .returns(RuntimeException.class)
                        .addParameter(Types.STRING, "command")
                        .addParameter(TypeName.INT, "result")
                        .addCode(
                                "return new $T(command, $T.of(result));\n",
                                target.type(CallTypes.EXCEPTION),
                                target.type(CallTypes.RESULT))
                        .build())
                .build();
    }

    /** As the runtime's {@code Signature} reads it. */
    private static String signature(Command command) {
        StringBuilder letters = new StringBuilder();
        for (Member parameter : command.parameters()) {
            Scalar scalar =
                    parameter.pointers() > 0 ? Scalar.POINTER : parameter.type().scalar();
            boolean packed = letters.length() >= WHOLE_WORDS && parameter.sizeBits() < Long.SIZE;
            letters.append(scalar == Scalar.FLOAT ? 'F' : scalar == Scalar.DOUBLE ? 'D' : packed ? 'I' : 'J');
        }
        return letters.toString();
    }

    /** The providers of a query of a physical device, if all of them are extensions of such a device. */
    private static Set<String> deviceExtensions(Target target, Command command) {
        Set<String> names = new TreeSet<>();
        if (command.level() != Command.Level.INSTANCE
                || !command.parameters().get(0).type().name().equals("VkPhysicalDevice")) {
            return names;
        }
        for (Provider provider : command.providers()) {
            if (target.registry()
                    .extensionDetails(provider.name())
                    .map(ExtensionDetails::instance)
                    .orElse(true)) {
                return Set.of();
            }
            names.add(provider.name());
        }
        return names;
    }
}
