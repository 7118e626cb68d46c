package dev.vkgen.generator.emit;

import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Target;
import java.util.List;

/** Writes the class that brings every constant with one static import. */
final class VkEmitter {
    private VkEmitter() {}

    static List<TypeSpec> emit(Target target) {
        return List.of();
    }
}
