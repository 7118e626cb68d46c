package dev.vkgen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.generator.Generator;
import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.generator.SourceFile;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Javac;
import dev.vkgen.runtime.Device;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.SegmentAllocator;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuntimeRevisionTest {
    @Test
    void codeFromALaterGeneratorIsRefusedWithBothVersions(@TempDir Path dir) throws IOException {
        Registry registry =
                TinyRegistry.release("1.3.7").struct("VkLamp", "uint32_t level").read(dir);
        List<SourceFile> later = Generator.generate(
                        Selection.of(registry, List.of("VkLamp")), GeneratorOptions.of(Bindings.PACKAGE))
                .files()
                .stream()
                .map(file -> new SourceFile(
                        file.path(), file.content().replaceFirst("super\\(\\d+, \"[^\"]+\"", "super(999, \"9.9.9\"")))
                .toList();
        assertThat(Javac.compile(later, dir, Javac.classPathOf(Device.class, NullMarked.class), List.of()))
                .isEmpty();

        try (Arena arena = Arena.ofConfined();
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {dir.toUri().toURL()})) {
            assertThatThrownBy(() -> loader.loadClass("vk.VkLamp")
                            .getMethod("allocate", SegmentAllocator.class)
                            .invoke(null, arena))
                    .isInstanceOf(LinkageError.class)
                    .hasMessageContainingAll("vkgen 9.9.9", "vkgen-runtime " + Generator.version() + ".");
        }
    }
}
