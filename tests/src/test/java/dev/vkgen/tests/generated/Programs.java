package dev.vkgen.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vkgen.harness.Bindings;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/** Code that uses generated classes cannot be compiled with the tests, so it is kept among their resources. */
final class Programs {
    private static final List<String> SAMPLES = List.of(
            "render-pass",
            "VkAccelerationStructureBuildGeometryInfoKHR",
            "VkAccelerationStructureInstanceKHR",
            "VkApplicationInfo",
            "VkComputePipelineCreateInfo",
            "VkDescriptorSetLayoutBinding",
            "VkExtensionProperties",
            "VkFramebufferCreateInfo",
            "VkGeometryNV",
            "VkImageBlit",
            "VkInstanceCreateInfo",
            "VkPerformanceValueINTEL",
            "VkPipelineMultisampleStateCreateInfo",
            "VkRenderPassBeginInfo",
            "VkShaderModuleCreateInfo",
            "VkWriteDescriptorSet");

    private static @Nullable Bindings samples;

    private Programs() {}

    /** Structs with every kind of member, from whichever real release this machine has. */
    static synchronized Bindings samples() {
        if (samples == null) {
            samples = Bindings.of(RegistryReader.read(Shared.anyVkXml()), SAMPLES.toArray(String[]::new));
        }
        return samples;
    }

    static String resource(String name) {
        try (InputStream in = Programs.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Class<?> compile(Bindings bindings, String name) {
        return bindings.program(name, resource(name + ".java"));
    }

    /** A test for each public method of a program. Each is given an arena of its own. */
    static Stream<DynamicTest> tests(Bindings bindings, String name) {
        List<Method> methods = Stream.of(compile(bindings, name).getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        assertThat(methods).isNotEmpty();
        return methods.stream()
                .map(method -> dynamicTest(method.getName(), () -> {
                    try (Arena arena = Arena.ofConfined()) {
                        call(method, null, arena);
                    }
                }));
    }

    /** Calls the one static method that has this name. */
    static Object run(Class<?> program, String name, Object... arguments) {
        Method found = Stream.of(program.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow();
        return call(found, null, arguments);
    }

    /** Calls a method, and lets what it throws through. */
    static Object call(Method method, @Nullable Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new LinkageError(method + " is not public", e);
        }
    }
}
