package dev.vkgen.generator.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.spec.locate.ReleaseLocator;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    private static final GeneratorOptions OPTIONS = GeneratorOptions.of("com.example.vk");

    @TempDir
    Path temp;

    private Path vkXml;
    private Path out;
    private Path lamp;

    @BeforeEach
    void generateOnce() {
        vkXml = TinyRegistry.release("1.3.7")
                .struct("VkLamp", "uint32_t watts")
                .struct("VkShelf", "uint32_t width")
                .rule("VkLamp", "watts-00001", "<code>watts</code> ought to please the eye")
                .write(temp.resolve("registry"));
        out = temp.resolve("out");
        lamp = out.resolve("com/example/vk/VkLamp.java");
        assertThat(update(OPTIONS, "VkLamp", "VkShelf").current()).isFalse();
    }

    @Test
    void doesNothingWhenNothingChangedAndStillKnowsTheRules() throws IOException {
        Files.setLastModifiedTime(vkXml, FileTime.fromMillis(1000));
        Files.move(vkXml.getParent(), temp.resolve("moved"));
        vkXml = temp.resolve("moved/vk.xml");

        OutputResult result = update(OPTIONS, "VkLamp", "VkShelf");

        assertThat(result.current()).isTrue();
        assertThat(result.rules().line())
                .isEqualTo("Rules of Vulkan 1.3.7: 1 in all, 0 generated, 0 runtime, 0 reworded, 1 unchecked");
    }

    @ParameterizedTest
    @CsvSource({"vk.xml,watts,volts", "validusage.json,please,offend"})
    void noticesAnInputThatKeepsItsSizeAndTime(String name, String from, String to) throws IOException {
        replaceUnseen(vkXml.resolveSibling(name), from, to);

        assertThat(update(OPTIONS, "VkLamp", "VkShelf").current()).isFalse();
    }

    @Test
    void noticesEditedAndMissingOutput() throws IOException {
        String original = Files.readString(lamp);
        replaceUnseen(lamp, "VkLamp", "VkLump");
        assertThat(update(OPTIONS, "VkLamp", "VkShelf").written()).isOne();
        Files.delete(lamp);
        assertThat(update(OPTIONS, "VkLamp", "VkShelf").written()).isOne();

        assertThat(lamp).hasContent(original);
    }

    @Test
    void aCheckoutWithCrlfIsNeitherStaleNorEdited() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
            }
        }
        assertThat(update(OPTIONS, "VkLamp", "VkShelf").current()).isTrue();

        OutputResult smaller = update(OPTIONS, "VkLamp");

        assertThat(smaller.warnings()).isEmpty();
        assertThat(lamp.resolveSibling("VkShelf.java")).doesNotExist();
        assertThat(lamp).content(UTF_8).contains("\r\n");
    }

    @Test
    void warnsWhenAnotherReleaseCostsACompiledRuleItsCheck() {
        String readable = "<code>watts</code> <strong class=\"purple\">must</strong> be greater than <code>0</code>";
        vkXml = TinyRegistry.release("1.3.8")
                .struct("VkLampEXT", "uint32_t watts")
                .rule("VkLampEXT", "watts-00001", readable)
                .rule("VkLampEXT", "watts-00002", readable)
                .rule("VkLampEXT", "watts-00003", readable)
                .rule("VkLampEXT", "watts-00004", "It ought to glow")
                .write(temp.resolve("second"));
        assertThat(update(OPTIONS, "VkLampEXT").rules().generated()).isEqualTo(3);
        vkXml = TinyRegistry.release("1.3.9")
                .struct("VkLamp", "uint32_t watts")
                .rule("VkLamp", "None-00001", "It ought to please the eye")
                .rule("VkLamp", "watts-00002", readable)
                .rule("VkLamp", "watts-00004", "It ought to glow")
                .rule("VkLamp", "watts-00005", "It ought to be new")
                .write(temp.resolve("third"));

        assertThat(update(OPTIONS, "VkLamp").warnings())
                .singleElement()
                .asString()
                .contains("VUID-VkLamp-None-00001 lost its check", "1.3.8", "1.3.9");
        assertThat(update(OPTIONS, "VkLamp").current()).isTrue();
    }

    @Test
    void followsAShrinkingSelectionAndANewPackage() {
        update(OPTIONS, "VkLamp");
        assertThat(lamp).exists();
        assertThat(lamp.resolveSibling("VkShelf.java")).doesNotExist();

        update(GeneratorOptions.of("org.other"), "VkLamp");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(".vkgen", "org");
    }

    @Test
    void noticesEveryOption() {
        Map<String, GeneratorOptions> changed = new HashMap<>();
        changed.put("packageName", GeneratorOptions.of("com.example.other"));
        changed.put("deprecations", OPTIONS.withDeprecations(true));
        changed.put("commands", OPTIONS.withCommands(true));

        assertThat(GeneratorOptions.class.getDeclaredFields())
                .filteredOn(field -> !Modifier.isStatic(field.getModifiers()))
                .extracting(Field::getName)
                .as("a new option must go into Inputs, and into this test")
                .containsExactlyInAnyOrderElementsOf(changed.keySet());
        assertThat(changed.values())
                .extracting(options -> Inputs.checksum(request(options)))
                .doesNotContain(Inputs.checksum(request(OPTIONS)));
    }

    @Test
    void warnsOfARegistryWithNoRules() throws IOException {
        Files.delete(vkXml.resolveSibling("validusage.json"));

        assertThat(update(OPTIONS, "VkLamp", "VkShelf").warnings()).anyMatch(line -> line.contains("validusage.json"));
    }

    @Test
    void badInputLeavesTheEarlierOutputCurrent() throws IOException {
        String whole = Files.readString(vkXml);
        assertThatThrownBy(() -> update(OPTIONS, "VkLump")).isInstanceOf(SpecException.class);
        for (String damaged : List.of("", whole.substring(0, whole.length() / 2))) {
            Files.writeString(vkXml, damaged);
            assertThatThrownBy(() -> update(OPTIONS, "VkLamp")).isInstanceOf(SpecException.class);
        }
        Files.writeString(vkXml, whole);

        assertThat(update(OPTIONS, "VkLamp", "VkShelf").current()).isTrue();
    }

    @Test
    void aFileInPlaceOfTheFolderIsAPlainError() throws IOException {
        out = Files.writeString(temp.resolve("a file"), "mine");

        assertThatThrownBy(() -> update(OPTIONS, "VkLamp"))
                .isInstanceOf(SpecException.class)
                .hasMessageStartingWith("Cannot write to " + out);
        assertThat(out).hasContent("mine");
    }

    @Test
    void aRunWithNothingToDoLoadsNeitherTheReaderNorTheEmitters() throws Exception {
        assertThat(classesLoadedByARun()).anyMatch(line -> line.contains("com.palantir.javapoet"));

        assertThat(classesLoadedByARun())
                .anyMatch(line -> line.contains(Output.class.getName()))
                .noneMatch(
                        Pattern.compile("RegistryReader|spec\\.(parse|resolve)|generator\\.emit|javapoet|wstx|jackson")
                                .asPredicate());
    }

    private List<String> classesLoadedByARun() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ColdRun.class.getName(),
                        vkXml.toString(),
                        out.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader(UTF_8).lines().toList();
        assertThat(process.waitFor()).isZero();
        return lines;
    }

    static final class ColdRun {
        private ColdRun() {}

        public static void main(String[] args) {
            Output.update(new OutputRequest(
                    ReleaseLocator.builder().build().locate(args[0]),
                    List.of("VkLamp"),
                    GeneratorOptions.of("vk"),
                    Path.of(args[1])));
        }
    }

    private OutputResult update(GeneratorOptions options, String... includes) {
        return Output.update(request(options, includes));
    }

    private OutputRequest request(GeneratorOptions options, String... includes) {
        return new OutputRequest(
                ReleaseLocator.builder().build().locate(vkXml.toString()), List.of(includes), options, out);
    }

    private static void replaceUnseen(Path file, String from, String to) throws IOException {
        FileTime time = Files.getLastModifiedTime(file);
        Files.writeString(file, Files.readString(file).replace(from, to));
        Files.setLastModifiedTime(file, time);
    }
}
