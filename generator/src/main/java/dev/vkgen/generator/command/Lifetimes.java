package dev.vkgen.generator.command;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.command.Outputs.Output;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Member;
import java.util.List;

/**
 * What the registry does not say of a few commands: that they end a table, lead around it, or begin and end memory that Java can read.
 * So these alone are known by name.
 */
final class Lifetimes {
    private Lifetimes() {}

    /** Adds to the body what keeps track, and gives what the method returns. */
    static List<Output> add(Form form, Body body, List<Output> outputs) {
        List<Member> parameters = form.command().parameters();
        Member last = parameters.get(parameters.size() - 1);
        String second = parameters.size() > 1 ? body.name(parameters.get(1)) : "";
        switch (form.command().name()) {
            case "vkDestroyInstance", "vkDestroyDevice" ->
                body.after.add("destroyed($L);\n", body.argument(parameters.get(0)));
            case "vkGetInstanceProcAddr", "vkGetDeviceProcAddr" -> body.before.add("dispatch().expectUnseenCalls();\n");
            case "vkAllocateMemory" ->
                body.after.add(
                        "mappings.allocated($T.int64($L$L), $L.allocationSize());\n",
                        Types.MEMORY,
                        body.name(last),
                        outputs.isEmpty() ? ".address()" : "",
                        second);
            case "vkFreeMemory" -> body.before.add("mappings.freed($L.handle());\n", second);
            case "vkUnmapMemory" -> body.before.add("mappings.unmapped($L.handle());\n", second);
            case "vkUnmapMemory2", "vkUnmapMemory2KHR" ->
                body.before.add("mappings.unmapped($L.memory().handle());\n", second);
            case "vkMapMemory" -> {
                return mapped(body, last, outputs, second, body.name(parameters.get(2)), body.name(parameters.get(3)));
            }
            case "vkMapMemory2", "vkMapMemory2KHR" -> {
                return mapped(body, last, outputs, second + ".memory()", second + ".offset()", second + ".size()");
            }
            default -> {}
        }
        return outputs;
    }

    private static List<Output> mapped(
            Body body, Member pointer, List<Output> outputs, String memory, String offset, String size) {
        if (outputs.isEmpty()) {
            return outputs;
        }
        String bytes = body.local("bytes");
        body.before.add("long $L = mappings.size($L.handle(), $L, $L);\n", bytes, memory, offset, size);
        CodeBlock segment = CodeBlock.of(
                "mappings.mapped($L.handle(), $T.int64($L), $L)", memory, Types.MEMORY, body.name(pointer), bytes);
        return List.of(new Output(pointer.name(), Types.SEGMENT, segment));
    }
}
