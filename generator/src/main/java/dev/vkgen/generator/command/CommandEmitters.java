package dev.vkgen.generator.command;

import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Target;
import java.util.List;

/** Writes the tables of commands. */
public final class CommandEmitters {
    private CommandEmitters() {}

    public static List<TypeSpec> emit(Target target) {
        return List.of();
    }
}
