package dev.vkgen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What no release has yet, and what none should ever have. */
class OddRegistryTest {
    private static final String HOSTILE = "a */ class Evil {} /* \\u000a \\u002a/ \\ $L $T $> {@code b} @deprecated"
            + " <script>c</script> ../d \"\"\" | é 👩 end\\";

    @TempDir
    Path dir;

    private Bindings compile(TinyRegistry release) {
        Selection selection = Selection.of(release.read(dir), List.of("all"));
        return Bindings.of(selection, GeneratorOptions.of(Bindings.PACKAGE), "-Xdoclint:all/protected");
    }

    @Test
    void hostileTextStaysText() {
        String markup = HOSTILE.replace("<", "&lt;").replace(">", "&gt;");
        Bindings bindings = compile(TinyRegistry.release("1.3.7")
                .struct("VkLamp | comment='" + markup + "'", "uint32_t level | deprecated='" + markup + "'")
                .blockXml("<deprecate explanationlink='" + markup + "'><type name='VkLamp'/></deprecate>")
                .sectionXml("<formats><format name='VK_FORMAT_R8_UNORM' class='" + markup + "' blockSize='1'"
                        + " texelsPerBlock='1' compressed='" + markup + "'/></formats>")
                .rule("VkLamp", "level-00001", markup)
                .rule("VkLamp", "level-00002", "*/")
                .rule("VkLamp", "level-00003", "")
                .rule("VkLamp", "*/ $L {@ \\u000a <script> ../-00004", "<code>level</code> must be <code>1</code>"));

        Report report = bindings.validate(Device.builder().build(), "VkLamp", "{}");

        assertThat(report.unchecked()).map(OpenRule::text).containsExactly(HOSTILE, "*/", "");
        assertThat(report.violations())
                .singleElement()
                .extracting(Finding::path)
                .isEqualTo("level");
        assertThat(bindings.classes().resolve("vk/Evil.class")).doesNotExist();
        assertThat(bindings.load("VkLampRules").getDeclaredMethods())
                .noneMatch(method -> method.isAnnotationPresent(Deprecated.class));
        assertThat(bindings.generation().files()).allSatisfy(file -> {
            assertThat(file.path()).matches("vk/\\w+\\.java");
            assertThat(file.content()).isASCII();
            assertThat(file.content().lines())
                    .filteredOn(line -> line.strip().startsWith("*"))
                    .noneMatch(line -> line.contains("<script") || line.contains("{@code b}"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Vk/../../Evil", "Vk$L", "Vk*/", "Vk\\u000a", "Vk{@", "Vk&lt;script>"})
    void aHostileNameIsRefusedWhereverItStands(String name) {
        List<TinyRegistry> releases = List.of(
                TinyRegistry.release("1.3.7").struct(name, "uint32_t level"),
                TinyRegistry.release("1.3.7").struct("VkLamp", "uint32_t level").alias(name, "VkLamp"),
                TinyRegistry.release("1.3.7").enumeration("VkShade", "VK_" + name),
                TinyRegistry.release("1.3.7").constant("VK_" + name, "1"),
                TinyRegistry.release("1.3.7").handle(name),
                TinyRegistry.release("1.3.7").extension("VK_" + name, 1).struct("VkLamp", "uint32_t level"));

        assertThat(releases)
                .allSatisfy(release -> assertThatThrownBy(() -> compile(release))
                        .isInstanceOf(SpecException.class)
                        .hasMessageContaining("vk.xml:"));
    }

    @Test
    void classesThatWouldShareAFileAreRefused() {
        TinyRegistry release =
                TinyRegistry.release("1.3.7").struct("VkLamp", "uint32_t level").struct("VkLAMP", "uint32_t level");

        assertThatThrownBy(() -> compile(release))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll("VkLamp", "VkLAMP");
    }

    @TestFactory
    Stream<DynamicTest> oddMembers() {
        return Programs.tests(
                compile(TinyRegistry.release("1.3.7")
                        .enumeration("VkShade", "VK_SHADE_DARK")
                        .struct("VkNarrow", "int32_t tilt:5", "uint32_t rest:27", "uint8_t level")
                        .struct(
                                "VkClash",
                                "uint32_t class",
                                "uint32_t segment",
                                "uint32_t hashCode",
                                "uint32_t memory",
                                "uint32_t base",
                                "const float* value",
                                "uint32_t valuePointer")
                        .struct(
                                "VkShades",
                                "size_t bytes",
                                "const VkShade* pShades | len='latexmath:[x]' altlen='bytes / 4'")
                        .rule("VkShades", "pShades-parameter", "pShades must be a pointer to valid shades")),
                "OddUse");
    }
}
