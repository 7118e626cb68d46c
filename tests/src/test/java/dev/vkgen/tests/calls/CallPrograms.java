package dev.vkgen.tests.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vkgen.harness.Bindings;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/** Code that calls generated commands cannot be compiled with the tests, so it is kept among their resources. */
final class CallPrograms {
    private static final String IMPORTS = """
            import static org.assertj.core.api.Assertions.*; import static vk.Vk.*; \
            import static java.lang.foreign.ValueLayout.*; import dev.vkgen.runtime.*; import java.lang.foreign.*; \
            import java.util.*; import vk.*;\s""";

    private static final Path FOLDER = Path.of("src/test/resources/dev/vkgen/tests/calls");

    private static @Nullable ClassLoader programs;

    private CallPrograms() {}

    static Bindings bindings() {
        return Releases.latest();
    }

    /** Skips the test unless Mesa's software driver is installed. */
    static void requireLavapipe() {
        File[] drivers = new File("/usr/share/vulkan/icd.d").listFiles((unused, name) -> name.startsWith("lvp_icd"));
        Shared.require(drivers != null && drivers.length > 0, "lavapipe is not installed");
    }

    /** A test for each public method of a program, which may name further classes that it needs. Each gets an arena of its own. */
    static Stream<DynamicTest> tests(String name, String... needed) {
        Stream.of(needed).forEach(CallPrograms::program);
        List<Method> methods = Stream.of(program(name).getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        assertThat(methods).isNotEmpty();
        return methods.stream()
                .map(method -> dynamicTest(method.getName(), () -> {
                    try (Arena arena = Arena.ofConfined()) {
                        method.setAccessible(true);
                        method.invoke(null, arena);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    /** Compiles a class with the usual imports. */
    static Class<?> compile(String name, String source) {
        return bindings().program(name, IMPORTS + source);
    }

    /** The programs are compiled as one file, since reading the bindings is most of the compiler's work. */
    private static synchronized Class<?> program(String name) {
        if (programs == null) {
            programs = compile("Scene", sources()).getClassLoader();
        }
        try {
            return Class.forName(name, true, programs);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(name + " is not among the programs", e);
        }
    }

    private static String sources() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            StringBuilder all = new StringBuilder();
            for (Path file : files.filter(path -> path.toString().endsWith(".java"))
                    .sorted()
                    .toList()) {
                all.append(Files.readString(file).replaceFirst("(?m)^public ", ""));
            }
            return all.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
