package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import org.jspecify.annotations.Nullable;

/** Writes the class that makes a device reader. */
final class DeviceTablesEmitter {
    static final String NAME = "VulkanDeviceTables";

    private DeviceTablesEmitter() {}

    /** Null for a registry that lacks the structs. */
    static @Nullable TypeSpec emit(Target target) {
        if (!new DeviceStructTables(target.registry()).isComplete()) {
            return null;
        }
        return TypeSpec.classBuilder(target.type(NAME))
                .addJavadoc("Reads the structs that describe a device.\n")
                .addModifiers(FINAL)
                .addMethod(Methods.privateConstructor())
                .addMethod(MethodSpec.methodBuilder("reader")
                        .addModifiers(STATIC)
                        .returns(Types.runtime("", "DeviceReader"))
                        .addCode(
                                "return $T.of($T.INSTANCE);\n",
                                Types.runtime(".device", "DeviceChains"),
                                target.catalog())
                        .build())
                .build();
    }
}
