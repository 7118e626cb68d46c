package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds every Maven project under {@code examples} as its users would. Its README has the conventions. */
class ExamplesIT {
    private static final Path EXAMPLES = Path.of("..", "examples");
    /** Indented as the project's own element is, and not the plugin's parameter of that name. */
    private static final String PROFILES = "\n  <profiles>";

    static List<String> examples() throws IOException {
        try (Stream<Path> entries = Files.list(EXAMPLES)) {
            return entries.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> name.equals(System.getProperty("example", name)))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void buildsAndRuns(String name) throws IOException {
        TestProject project = new TestProject(EXAMPLES.resolve(name), name);
        Properties settings = new Properties();
        if (Files.exists(project.path("test.properties"))) {
            try (Reader in = Files.newBufferedReader(project.path("test.properties"))) {
                settings.load(in);
            }
        }
        for (String need : words(settings.getProperty("needs", ""))) {
            require(need, project);
        }
        project.useRealReleases("pom.xml");
        List<String> arguments = new ArrayList<>(words(settings.getProperty("goals", "verify")));
        arguments.add("-Dvkgen.spec=" + Shared.anyVkXml());
        String lint = lintProfile();
        project.edit(
                "pom.xml",
                pom -> pom.contains(PROFILES)
                        ? pom.replace(PROFILES, PROFILES + lint)
                        : pom.replace("</project>", PROFILES + lint + "</profiles></project>"));
        arguments.addAll(List.of("-Plint", "-Dmaven.compiler.fork", "-Dmaven.compiler.failOnWarning"));

        String log = project.build(arguments.toArray(String[]::new));

        assertThat(log).doesNotContainPattern("Skipped: [1-9]");
        if (Files.exists(project.path("expected-output.txt"))) {
            assertThat(log).containsSubsequence(Files.readAllLines(project.path("expected-output.txt")));
        } else {
            assertThat(log)
                    .as("with no expected-output.txt, it must have tests")
                    .containsPattern("Tests run: [1-9]");
        }
    }

    @Test
    void changingTheSpecChangesAVerdictWithTheSameRuntime() throws IOException {
        TestProject project = new TestProject(EXAMPLES.resolve("render-pass"), "render-pass with a new spec");
        project.setVariable("VKGEN_SPEC_PATH", Shared.searchPath(List.of("1.3.290", "1.4.321")));

        project.setSpec("pom.xml", "1.3.290");
        assertThat(lastVerdict(project.build("compile", "exec:exec")))
                .contains("VUID-VkAttachmentReference2-layout-parameter")
                .doesNotContain("03077");

        project.setSpec("pom.xml", "1.4.321");
        assertThat(lastVerdict(project.build("compile", "exec:exec")))
                .contains("VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT", "VUID-VkAttachmentReference2-layout-03077");
    }

    /** An example has no parent, so its copy is given the compiler's part of the project's own lint profile. */
    private static String lintProfile() throws IOException {
        Matcher profile =
                Pattern.compile("(?s)<id>lint</id>.*?</plugin>").matcher(Files.readString(Path.of("../pom.xml")));
        assertThat(profile.find()).isTrue();
        return "<profile>" + profile.group() + "</plugins></build></profile>";
    }

    private static void require(String need, TestProject project) throws IOException {
        switch (need) {
            case "exact-release" -> project.releasesIn("pom.xml").forEach(Shared::vkXml);
            case "xvfb" -> Shared.program("Xvfb");
            case "lavapipe" -> {
                String driver = vulkanManifest("icd.d", "lvp_icd");
                project.setVariable("VK_ICD_FILENAMES", driver);
                project.setVariable("VK_DRIVER_FILES", driver);
            }
            case "validation-layer" -> vulkanManifest("explicit_layer.d", "VkLayer_khronos_validation");
            default -> throw new AssertionError("examples/README.md knows no need named " + need);
        }
    }

    private static String vulkanManifest(String folder, String prefix) {
        File[] found = new File("/usr/share/vulkan", folder)
                .listFiles((unused, name) -> name.startsWith(prefix) && !name.contains("i686"));
        Shared.require(found != null && found.length > 0, "/usr/share/vulkan/" + folder + " has no " + prefix);
        return found[0].toString();
    }

    private static String lastVerdict(String log) {
        assertThat(log).contains("Generated ", "Layout 1000620000");
        return log.substring(log.indexOf("Layout 1000620000"));
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("[,\\s]+")).filter(word -> !word.isEmpty()).toList();
    }
}
