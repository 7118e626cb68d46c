package dev.vkgen.generator.command;

import com.palantir.javapoet.CodeBlock;
import dev.vkgen.generator.source.Identifiers;
import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The body of one command's method, while its inputs and outputs add to it. */
final class Body {
    /** What stands before the call. */
    final CodeBlock.Builder before = CodeBlock.builder();

    /** What stands between the two calls of an enumeration. */
    final CodeBlock.Builder between = CodeBlock.builder();

    /** What stands after the call. */
    final CodeBlock.Builder after = CodeBlock.builder();

    private final Identifiers identifiers;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, CodeBlock> arguments = new HashMap<>();
    private boolean usesStack;

    Body(Command command) {
        identifiers = new Identifiers(List.of("self", "stack", "mappings", command.name()));
        for (Member parameter : command.parameters()) {
            names.put(parameter.name(), identifiers.take(parameter.name()));
        }
    }

    /** The Java parameter or local variable that stands for a C parameter. */
    String name(Member parameter) {
        return Objects.requireNonNull(names.get(parameter.name()));
    }

    String local(String wish) {
        return identifiers.take(wish);
    }

    /** The name of the thread's {@code CallStack}, for which the method then opens a frame. */
    String stack() {
        usesStack = true;
        return "stack";
    }

    boolean usesStack() {
        return usesStack;
    }

    /** Sets what the C function is given for a parameter. */
    void pass(Member parameter, String format, Object... values) {
        arguments.put(parameter.name(), CodeBlock.of(format, values));
    }

    CodeBlock argument(Member parameter) {
        return Objects.requireNonNull(arguments.get(parameter.name()));
    }
}
