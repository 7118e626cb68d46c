package dev.vkgen.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.SourceFile;
import dev.vkgen.generator.cli.Main;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.foreign.Arena;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The output for {@code all}, which {@link Releases} compiles with every lint and doclint on. */
class WholeOutputTest {
    private static final int HALF_THE_LIMIT = 32 * 1024;

    private static List<Path> classFiles(Bindings bindings) throws IOException {
        try (Stream<Path> files = Files.list(bindings.classes().resolve(Bindings.PACKAGE))) {
            return files.toList();
        }
    }

    @ParameterizedTest
    @CsvSource({"1.2.189, 688", "1.4.359, 1450"})
    void everyClassInitialises(String release, int structs) throws IOException {
        Bindings bindings = Releases.whole(release);

        List<Class<?>> classes = classFiles(bindings).stream()
                .<Class<?>>map(
                        file -> bindings.load(file.getFileName().toString().replace(".class", "")))
                .toList();

        assertThat(classes)
                .filteredOn(type -> dev.vkgen.runtime.Struct.class.isAssignableFrom(type) && !type.isInterface())
                .hasSize(structs);
    }

    @Test
    void noMethodNearsTheLimitOfAClassFile() throws IOException {
        int longest = 0;
        for (Path file : classFiles(Releases.whole(Releases.NEWEST))) {
            if (Files.size(file) > HALF_THE_LIMIT) {
                StringWriter listing = new StringWriter();
                PrintWriter out = new PrintWriter(listing);
                ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file.toString());
                Matcher instruction = Pattern.compile("(?m)^ +(\\d+): [a-z]").matcher(listing.toString());
                while (instruction.find()) {
                    longest = Math.max(longest, Integer.parseInt(instruction.group(1)));
                }
            }
        }

        assertThat(longest).isBetween(1000, HALF_THE_LIMIT);
    }

    @Test
    void usingOneStructLoadsNoLargeEnumNoTableAndNoRule() throws IOException, ClassNotFoundException {
        assertThat(loadedWith("vk.VkImageLayout"))
                .containsExactlyInAnyOrder(
                        "One",
                        "vk.VkAttachmentReference2",
                        "vk.VkAttachmentReference2KHR",
                        "vk.VkImageLayout",
                        "vk.VulkanCatalog");
    }

    @Test
    void theImportOfEveryConstantLoadsNoOtherEnum() throws IOException, ClassNotFoundException {
        assertThat(loadedWith("vk.Vk"))
                .filteredOn(name -> !name.startsWith("vk.VkConstants$") && !name.equals("vk.Vk"))
                .containsExactlyInAnyOrderElementsOf(loadedWith("vk.VkImageLayout"));
    }

    /** The classes that a small program loads, when it imports its constant from this class. */
    private static List<String> loadedWith(String constants) throws IOException, ClassNotFoundException {
        Bindings bindings = Releases.whole(Releases.NEWEST);
        Class<?> compiled = bindings.program("One", "import static " + constants + ".*;" + """
                public class One {
                    public static int use(java.lang.foreign.Arena arena) {
                        return vk.VkAttachmentReference2.allocate(arena)
                                .attachment(3)
                                .layout(VK_IMAGE_LAYOUT_GENERAL)
                                .attachment();
                    }
                }
                """);
        URL[] path = {
            compiled.getProtectionDomain().getCodeSource().getLocation(),
            bindings.classes().toUri().toURL()
        };
        List<String> loaded = new ArrayList<>();

        try (Arena arena = Arena.ofConfined();
                URLClassLoader loader = new URLClassLoader(path, Bindings.class.getClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            assertThat(Programs.run(loader.loadClass("One"), "use", arena)).isEqualTo(3);
        }
        return loaded;
    }

    @Test
    void anotherProcessLocaleAndFolderGiveTheSameBytes(@TempDir Path dir) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ActiveProcessorCount=1",
                        "-Duser.language=tr",
                        "-Dfile.encoding=US-ASCII",
                        "-Dline.separator=\r\n",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "generate",
                        "--spec",
                        Shared.vkXml(Releases.OLDEST).toString(),
                        "--include",
                        "all",
                        "--package",
                        Bindings.PACKAGE,
                        "--out",
                        dir.toString())
                .redirectErrorStream(true)
                .start();
        String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(messages).isZero();

        for (SourceFile file : Releases.whole(Releases.OLDEST).generation().files()) {
            assertThat(Files.readString(dir.resolve(file.path())))
                    .isEqualTo(file.content())
                    .startsWith("// Generated by vkgen from Vulkan 1.2.189.")
                    .doesNotContain(
                            "\r", Shared.vkXml(Releases.OLDEST).getParent().toString());
        }
    }

    @Test
    void theFormatsOfAReleaseWithNoTableAgreeWithALaterTable() {
        List<FormatInfo> early = formats(Releases.OLDEST);
        Map<Integer, FormatInfo> stated = new HashMap<>();
        for (FormatInfo format : formats(Releases.NEWEST)) {
            stated.put(valueOf(format), format);
        }

        assertThat(early).hasSizeGreaterThan(230).allSatisfy(format -> {
            FormatInfo later = stated.get(valueOf(format));
            assertThat(format.aspects()).as(format.name()).isEqualTo(later.aspects());
        });
    }

    private static int valueOf(FormatInfo format) {
        return (int) Shared.registry(Releases.NEWEST)
                .enumConstant(format.name())
                .orElseThrow()
                .value();
    }

    private static List<FormatInfo> formats(String release) {
        Class<?> type = Releases.whole(release).load("VkFormat");
        Method info = Stream.of(type.getMethods())
                .filter(method -> method.getName().equals("info"))
                .findFirst()
                .orElseThrow();
        return ((List<?>) Programs.run(type, "values"))
                .stream()
                        .flatMap(format -> ((Optional<?>) Programs.call(info, format)).stream())
                        .map(FormatInfo.class::cast)
                        .toList();
    }
}
