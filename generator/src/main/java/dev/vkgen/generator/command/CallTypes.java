package dev.vkgen.generator.command;

import com.palantir.javapoet.ClassName;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Command;

/** The classes that generated commands use, and those that are generated beside them. */
final class CallTypes {
    static final ClassName ARENA = ClassName.get("java.lang.foreign", "Arena");
    static final ClassName ARGUMENTS = call("Arguments");
    static final ClassName STACK = call("CallStack");
    static final ClassName DISPATCH = call("Dispatch");

    static final String COMMAND_SET = "VulkanCommands";
    static final String EXCEPTION = "VulkanException";
    static final String OUTCOME = "Outcome";
    static final String RESULT = "VkResult";

    private CallTypes() {}

    static ClassName call(String name) {
        return Types.runtime(".call", name);
    }

    static ClassName table(Target target, Command.Level level) {
        return target.type(
                switch (level) {
                    case GLOBAL -> "GlobalCommands";
                    case INSTANCE -> "InstanceCommands";
                    case DEVICE -> "DeviceCommands";
                });
    }

    /** The handle type that a table stands for; empty for the global one. */
    static String ownHandle(Command.Level level) {
        return switch (level) {
            case GLOBAL -> "";
            case INSTANCE -> "VkInstance";
            case DEVICE -> "VkDevice";
        };
    }
}
