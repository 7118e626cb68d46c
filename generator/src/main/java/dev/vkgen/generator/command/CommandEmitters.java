package dev.vkgen.generator.command;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes all that a selection with commands adds to a package. */
public final class CommandEmitters {
    private CommandEmitters() {}

    /** The three tables, and the classes that they need. */
    public static List<TypeSpec> emit(Target target) {
        List<TypeSpec> types = new ArrayList<>(Callbacks.interfaces(target));
        types.add(CommandSetEmitter.emit(target));
        types.add(ResultTypes.exception(target));
        types.add(ResultTypes.outcome(target));
        for (Command.Level level : Command.Level.values()) {
            types.add(table(target, level));
        }
        return types;
    }

    /** The methods of the class {@code Vulkan} that lead to the tables. */
    public static List<MethodSpec> entryMethods(Target target) {
        ClassName global = CallTypes.table(target, Command.Level.GLOBAL);
        List<MethodSpec> methods = new ArrayList<>(List.of(
                ResultTypes.method("load", global, """
                                {@return the commands of the platform's Vulkan loader}

                                @throws UnsupportedOperationException if there is no loader
                                """)
                        .addModifiers(STATIC)
                        .addCode("return load($T.getInstanceProcAddr());\n", CallTypes.call("Loader"))
                        .build(),
                ResultTypes.method("load", global, """
                                {@return the commands behind a C function, such as that of a window library}

                                @param getInstanceProcAddr the address of a {@code vkGetInstanceProcAddr}
                                """)
                        .addModifiers(STATIC)
                        .addParameter(TypeName.LONG, "getInstanceProcAddr")
                        .addCode(
                                "return new $T($T.of($T.INSTANCE, getInstanceProcAddr));\n",
                                global,
                                CallTypes.call("DriverDispatch"),
                                target.type(CallTypes.COMMAND_SET))
                        .build(),
                ResultTypes.method("load", global, """
                                {@return the commands behind a C function}

                                @param getInstanceProcAddr a {@code vkGetInstanceProcAddr}
                                """)
                        .addModifiers(STATIC)
                        .addParameter(Types.SEGMENT, "getInstanceProcAddr")
                        .addCode("return load($T.address(getInstanceProcAddr));\n", Types.MEMBERS)
                        .build()));
        methods.addAll(new CheckingMethods(target).withNoDriver());
        return methods;
    }

    private static TypeSpec table(Target target, Command.Level level) {
        TypeSpec.Builder type = TypeSpec.classBuilder(CallTypes.table(target, level))
                .addModifiers(PUBLIC, FINAL)
                .superclass(CallTypes.call("CommandTable"));
        TableMembers.add(target, level, type);
        for (String code : List.of(CommandMethod.INCOMPLETE, CommandMethod.OUT_OF_DATE)) {
            target.registry().enumConstant(code).ifPresent(constant -> type.addField(number(code, constant.value())));
        }
        ArrayMethods arrays = new ArrayMethods();
        Map<String, TypeSpec> records = new TreeMap<>();
        List<Command> commands = target.selection().commands();
        for (int index = 0; index < commands.size(); index++) {
            Command command = commands.get(index);
            if (command.level() != level) {
                continue;
            }
            type.addField(number(command.name(), index));
            for (Form form : Form.all(target, command)) {
                MethodSpec method = CommandMethod.emit(target, form, arrays, records);
                type.addMethod(method);
                for (String alias : command.aliases()) {
                    type.addMethod(AliasMethod.emit(target, alias, method));
                }
                if (form.has(Role.OWN_HANDLE)) {
                    Callbacks.withLambda(target, command, method).ifPresent(type::addMethod);
                }
            }
        }
        return type.addMethods(arrays.all()).addTypes(records.values()).build();
    }

    private static FieldSpec number(String name, long value) {
        return FieldSpec.builder(TypeName.INT, name, PRIVATE, STATIC, FINAL)
                .initializer("$L", value)
                .build();
    }
}
