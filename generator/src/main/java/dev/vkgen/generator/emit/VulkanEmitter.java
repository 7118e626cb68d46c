package dev.vkgen.generator.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.vkgen.generator.command.CommandEmitters;
import dev.vkgen.generator.source.Docs;
import dev.vkgen.generator.source.Literals;
import dev.vkgen.generator.source.Target;
import dev.vkgen.generator.source.Types;
import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.CoreVersion;
import java.util.List;

/** Writes the class {@code Vulkan}: the API constants, and the ways into the runtime. */
final class VulkanEmitter {
    private VulkanEmitter() {}

    static TypeSpec emit(Target target, boolean readsDevices) {
        String release = target.registry().version().toString();
        TypeSpec.Builder type = TypeSpec.classBuilder(target.type("Vulkan"))
                .addJavadoc("The API constants and the validator of Vulkan $L.\n", release)
                .addModifiers(PUBLIC, FINAL)
                .addField(FieldSpec.builder(Types.STRING, "RELEASE", PUBLIC, STATIC, FINAL)
                        .addJavadoc("The release that this package was generated from.\n")
                        .initializer("$S", release)
                        .build())
                .addMethod(Methods.privateConstructor())
                .addMethod(validator(target));
        if (readsDevices) {
            type.addMethod(Methods.function(
                            "deviceReader",
                            Types.runtime("", "DeviceReader"),
                            "{@return a new reader that describes a device from the program's own structs}\n")
                    .addCode("return $T.of($T.INSTANCE);\n", Types.runtime(".device", "DeviceChains"), target.catalog())
                    .build());
        }
        if (target.selection().hasCommands()) {
            type.addMethods(CommandEmitters.entryMethods(target));
        }
        for (CoreVersion version : target.registry().coreVersions()) {
            String name = "VK_API_VERSION_" + version.major() + "_" + version.minor();
            type.addField(FieldSpec.builder(TypeName.INT, name, PUBLIC, STATIC, FINAL)
                    .addJavadoc(
                            "Vulkan $L.$L, packed as an {@code apiVersion} member holds it.\n",
                            version.major(),
                            version.minor())
                    .initializer("$L << 22 | $L << 12", version.major(), version.minor())
                    .build());
        }
        for (Constant constant : target.selection().constants()) {
            TypeName primitive = Literals.typeOf(constant.type());
            String value = constant.type().floating()
                    ? constant.value().toString()
                    : Long.toUnsignedString(constant.value().longValue()) + ", unsigned";
            type.addField(FieldSpec.builder(primitive, constant.name(), PUBLIC, STATIC, FINAL)
                    .addJavadoc("$L\n", (value + ". " + Docs.providedBy(constant.providers())).strip())
                    .initializer(Literals.of(constant))
                    .build());
            for (String alias : constant.aliases()) {
                type.addField(FieldSpec.builder(primitive, alias, PUBLIC, STATIC, FINAL)
                        .addJavadoc("Another name for {@link #$L}.\n", constant.name())
                        .initializer(constant.name())
                        .build());
            }
        }
        for (String info : List.of("VkRenderPassCreateInfo", "VkRenderPassCreateInfo2KHR", "VkRenderPassCreateInfo2")) {
            boolean primary = target.registry().primaryName(info).equals(info);
            if (primary
                    && target.selection().contains(info)
                    && target.selection().contains("VkImageAspectFlags")) {
                type.addMethod(renderPass(target, info));
            }
        }
        return type.build();
    }

    private static MethodSpec validator(Target target) {
        MethodSpec.Builder method = Methods.function("validator", Types.runtime("", "Validator"), """
                        {@return a validator with this release's rules} Make it once for each device, and keep it.

                        @param device what is enabled and supported
                        @throws IllegalArgumentException if the device names something that this release lacks
                        """)
                .addParameter(Types.runtime("", "Device"), "device");
        if (!target.registry().hasRules()) {
            String problem =
                    "Vulkan " + target.registry().version() + " was generated with no validusage.json, so there"
                            + " are no rules to check. Put that file beside vk.xml, and generate again.";
            return method.addCode("throw new IllegalStateException($S);\n", problem)
                    .build();
        }
        return method.addCode(
                        "return $T.of($T.INSTANCE, device);\n",
                        Types.runtime(".track", "DeviceValidator"),
                        target.catalog())
                .build();
    }

    private static MethodSpec renderPass(Target target, String info) {
        ClassName layout = target.type("VkImageLayout");
        ClassName aspects = target.type("VkImageAspectFlags");
        return Methods.function(
                        "renderPass", ParameterizedTypeName.get(Types.runtime("", "RenderPass"), layout, aspects), """
                        {@return the layouts and readable aspects of each attachment reference}

                        @param info the render pass
                        @throws IllegalArgumentException if an array is missing or an index out of range
                        """)
                .addParameter(target.type(info), "info")
                .addCode("return $T.of(info, $T::of, $T::of);\n", Types.runtime(".pass", "Queries"), layout, aspects)
                .build();
    }
}
