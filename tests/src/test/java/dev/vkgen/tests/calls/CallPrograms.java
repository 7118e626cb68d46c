package dev.vkgen.tests.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vkgen.harness.Bindings;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.File;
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
import org.junit.jupiter.api.DynamicTest;

/** Code that calls generated commands cannot be compiled with the tests, so it is kept among their resources. */
final class CallPrograms {
    private static final String IMPORTS = """
            import static org.assertj.core.api.Assertions.*; import static vk.Vk.*; \
            import static java.lang.foreign.ValueLayout.*; import dev.vkgen.runtime.*; import java.lang.foreign.*; \
            import java.util.*; import vk.*;\s""";

    private CallPrograms() {}

    static Bindings bindings() {
        return Releases.latest();
    }

    /** Skips the test unless Mesa's software driver is installed. */
    static void requireLavapipe() {
        File[] drivers = new File("/usr/share/vulkan/icd.d").listFiles((unused, name) -> name.startsWith("lvp_icd"));
        Shared.require(drivers != null && drivers.length > 0, "lavapipe is not installed");
    }

    /** A test for each public method of a program, which may use the classes of further files. Each gets an arena. */
    static Stream<DynamicTest> tests(String name, String... helpers) {
        List<Method> methods = Stream.of(compile(name, resource(name), helpers).getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        assertThat(methods).isNotEmpty();
        return methods.stream()
                .map(method -> dynamicTest(method.getName(), () -> {
                    try (Arena arena = Arena.ofConfined()) {
                        method.invoke(null, arena);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    /** Compiles a class with the usual imports, which stand on its first line so that line numbers hold. */
    static Class<?> compile(String name, String source, String... helpers) {
        StringBuilder all = new StringBuilder(IMPORTS).append(source);
        for (String helper : helpers) {
            all.append(resource(helper));
        }
        return bindings().program(name, all.toString());
    }

    private static String resource(String name) {
        try (InputStream in = CallPrograms.class.getResourceAsStream(name + ".java")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
