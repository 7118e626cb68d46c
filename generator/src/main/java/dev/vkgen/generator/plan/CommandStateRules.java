package dev.vkgen.generator.plan;

import com.palantir.javapoet.ClassName;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Types;
import dev.vkgen.generator.stub.Check;
import dev.vkgen.generator.stub.StubBody;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks for the implicit rules on where a command may be recorded, and on which pool an object comes from. */
final class CommandStateRules {
    private static final ClassName CHECKS = Types.runtime(".checks", "CommandStateChecks");

    private CommandStateRules() {}

    /** Null for any other rule. */
    static @Nullable Check check(Registry registry, Command command, Rule rule) {
        if (rule.suffix().equals("parent")) {
            return pool(registry, command, rule);
        }
        Command.Recording recording = command.recording();
        if (recording == null) {
            return null;
        }
        return switch (rule.suffix()) {
            case "recording" -> new Call("isRecording", "");
            case "renderpass" -> scope("RenderPass", recording.renderPass());
            case "videocoding" -> scope("VideoCoding", recording.videoCoding());
            case "suspended" -> new Call("notBetweenSuspendedInstances", "");
            case "bufferlevel" -> recording.primary() && !recording.secondary() ? new Call("isPrimary", "") : null;
            case "cmdpool" -> queues(registry, command);
            default -> null;
        };
    }

    private static @Nullable Check scope(String what, Command.Scope scope) {
        return scope == Command.Scope.BOTH
                ? null
                : new Call((scope == Command.Scope.INSIDE ? "inside" : "outside") + what, "");
    }

    private static @Nullable Check queues(Registry registry, Command command) {
        long bits = 0;
        for (String queue : command.queues()) {
            EnumConstant bit = registry.enumConstant(queue).orElse(null);
            if (bit == null) {
                return null;
            }
            bits |= bit.value();
        }
        // A family for graphics or compute can transfer, whether or not it says so.
        if (command.queues().contains("VK_QUEUE_TRANSFER_BIT")) {
            for (String queue : List.of("VK_QUEUE_GRAPHICS_BIT", "VK_QUEUE_COMPUTE_BIT")) {
                bits |= registry.enumConstant(queue).map(EnumConstant::value).orElse(0L);
            }
        }
        return bits == 0 ? null : new Call("poolSupports", ", " + Literals.number(bits, false, true));
    }

    /** The rule of a handle whose parent is a pool among the parameters. */
    private static @Nullable Check pool(Registry registry, Command command, Rule rule) {
        Member child = command.parameter(rule.subject()).orElse(null);
        for (Member pool : command.parameters()) {
            if (child != null
                    && pool.type().name().endsWith("Pool")
                    && pool.type()
                            .name()
                            .equals(registry.parent(child.type().name()).orElse(null))) {
                return new Call("allocatedFrom", ", \"" + child.name() + "\", \"" + pool.name() + "\"");
            }
        }
        return null;
    }

    private record Call(String method, String moreArguments) implements Check {
        @Override
        public void write(StubBody body) {
            body.code().add("$T.$L(check$L);\n", CHECKS, method, moreArguments);
        }
    }
}
