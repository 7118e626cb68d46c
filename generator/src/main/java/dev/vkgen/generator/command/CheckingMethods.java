package dev.vkgen.generator.command;

import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command.Level;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Writes the three ways to have calls checked. No class of the checks is loaded until one of them is called. */
final class CheckingMethods {
    private static final ClassName INTERCEPTION = Types.runtime(".intercept", "Interception");
    private static final ClassName DRY_DRIVER = Types.runtime(".dryrun", "DryDriver");
    private static final ClassName DEVICE = Types.runtime("", "Device");
    private static final ClassName REPORT = Types.runtime("", "Report");
    private static final TypeName LISTENER = ParameterizedTypeName.get(ClassName.get(Consumer.class), REPORT);
    private static final TypeName TARGETS = ParameterizedTypeName.get(ClassName.get(Map.class), Types.STRING, DEVICE);

    private static final String THROWS =
            " A call that breaks a rule throws a {@code ValidationException}, and is not made.\n";
    private static final String LISTENER_DOC = """
            @param listener is given each report that has a violation or a warning, on the calling thread. The call
                then goes on, unless the listener throws.
            """;
    private static final String TARGETS_DOC =
            "@param targets by name, further devices for which each device's calls are checked\n";

    private final Target target;
    private final CodeBlock commands;

    CheckingMethods(Target target) {
        this.target = target;
        commands = CodeBlock.of("$T.INSTANCE", target.type(CallTypes.COMMAND_SET));
    }

    /** Those of {@code GlobalCommands}. */
    List<MethodSpec> inFrontOfADriver() {
        ClassName self = CallTypes.table(target, Level.GLOBAL);
        String checked = "{@return these commands, and those of all that they create, with checks}";
        TypeName stack = ParameterizedTypeName.get(Types.LIST, ClassName.get(StackTraceElement.class));
        return List.of(
                ResultTypes.method("checked", self, checked + THROWS)
                        .addCode("return checked($T.of());\n", Map.class)
                        .build(),
                ResultTypes.method("checked", self, checked + "\n\n" + LISTENER_DOC)
                        .addParameter(LISTENER, "listener")
                        .addCode("return checked($T.of(), listener);\n", Map.class)
                        .build(),
                ResultTypes.method("checked", self, checked + THROWS + "\n" + TARGETS_DOC)
                        .addParameter(TARGETS, "targets")
                        .addCode("return checked(targets, $T.throwing());\n", INTERCEPTION)
                        .build(),
                ResultTypes.method("checked", self, checked + "\n\n" + TARGETS_DOC + LISTENER_DOC)
                        .addParameter(TARGETS, "targets")
                        .addParameter(LISTENER, "listener")
                        .addCode(withRules(CodeBlock.of(
                                "return new $T($T.checked($L, dispatch(), targets, listener));\n",
                                self,
                                INTERCEPTION,
                                commands)))
                        .build(),
                ResultTypes.method("entryPoint", TypeName.LONG, """
                                {@return the address of a {@code vkGetInstanceProcAddr} that leads to these commands}
                                Another binding that loads Vulkan from it has whatever checks they have. No exception
                                crosses native code: it goes to the thread's handler of uncaught ones, and the command
                                returns {@code VK_ERROR_VALIDATION_FAILED_EXT}. The function is never freed.
                                """)
                        .addCode("return $T.entryPoint($L, dispatch());\n", INTERCEPTION, commands)
                        .build(),
                ResultTypes.method("entryPoint", TypeName.LONG, """
                                {@return the address of a {@code vkGetInstanceProcAddr} that checks and passes on}

                                @param listener is given each report that has a violation or a warning, with the Java
                                    stack of the call. The call then goes on, unless the listener throws.
                                """)
                        .addParameter(
                                ParameterizedTypeName.get(ClassName.get(BiConsumer.class), REPORT, stack), "listener")
                        .addCode("return checked($T.withStack(listener)).entryPoint();\n", INTERCEPTION)
                        .build());
    }

    /** Those of {@code Vulkan}. */
    List<MethodSpec> withNoDriver() {
        ClassName devices = CallTypes.table(target, Level.DEVICE);
        String dry = "{@return checked commands that need no driver}";
        String device = "@param device what is enabled and supported\n";
        CodeBlock tables = CodeBlock.builder()
                .add(
                        "var vulkan = new $T($T.dryRun($L, device, listener));\n",
                        CallTypes.table(target, Level.GLOBAL),
                        INTERCEPTION,
                        commands)
                .add("var instance = vulkan.commandsOf(new $T($T.INSTANCE));\n", target.type("VkInstance"), DRY_DRIVER)
                .add("var physicalDevice = new $T($T.PHYSICAL_DEVICE);\n", target.type("VkPhysicalDevice"), DRY_DRIVER)
                .add(
                        "return new $T(instance, physicalDevice, new $T($T.DEVICE), true);\n",
                        devices,
                        target.type("VkDevice"),
                        DRY_DRIVER)
                .build();
        return List.of(
                ResultTypes.method("dryRun", devices, dry + THROWS + "\n" + device)
                        .addModifiers(STATIC)
                        .addParameter(DEVICE, "device")
                        .addCode("return dryRun(device, $T.throwing());\n", INTERCEPTION)
                        .build(),
                ResultTypes.method("dryRun", devices, dry + "\n\n" + device + LISTENER_DOC)
                        .addModifiers(STATIC)
                        .addParameter(DEVICE, "device")
                        .addParameter(LISTENER, "listener")
                        .addCode(withRules(tables))
                        .build());
    }

    /** Checks with no rules would pass everything. */
    private CodeBlock withRules(CodeBlock body) {
        return target.registry().hasRules()
                ? body
                : CodeBlock.of(
                        "throw new IllegalStateException($S);\n",
                        "Vulkan " + target.registry().version() + " was generated with no validusage.json, so there are"
                                + " no rules to check. Put that file beside vk.xml, and generate again.");
    }
}
