package dev.vkgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;

/** Builds {@code examples/gradle} offline, with the artifacts that this build made. */
class GradleIT {
    private static final Path EXAMPLE = Path.of("../examples/gradle");

    @Test
    void theManualShowsTheExamplesOwnLines() throws IOException {
        String manual = Files.readString(Path.of("../docs/maven-plugin.md"));
        int start = manual.indexOf("```kotlin\n") + "```kotlin\n".length();

        assertThat(EXAMPLE.resolve("build.gradle.kts"))
                .content(UTF_8)
                .contains(manual.substring(start, manual.indexOf("```", start)));
    }

    @Test
    void buildsRunsAndGeneratesAgainOnlyWhenAnInputChanges() throws IOException {
        TestProject project = new TestProject(EXAMPLE, "gradle");
        // Only what the plugin depends on has been installed for the tests.
        String jar = "vkgen-generator-" + TestProject.VERSION + "-cli.jar";
        Files.copy(
                Path.of("../generator/target", jar),
                Path.of(System.getProperty("it.repository"), "dev/vkgen/vkgen-generator", TestProject.VERSION, jar),
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(gradle(project, "run")).containsSubsequence(Files.readAllLines(project.path("expected-output.txt")));
        assertThat(gradle(project, "generateVulkan")).contains(":generateVulkan UP-TO-DATE");

        project.edit("src/main/profiles/handheld.json", json -> json.replace("handheld", "pocket"));
        assertThat(gradle(project, "generateVulkan")).contains("Generated ").doesNotContain("UP-TO-DATE");
    }

    private static String gradle(TestProject project, String task) throws IOException {
        return Tools.run(
                project.path(""),
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                Shared.program("gradle").toString(),
                "--offline",
                "--no-daemon",
                "--console=plain",
                "--warning-mode=fail",
                "--gradle-user-home=" + Path.of("../.cache/gradle-home").toAbsolutePath(),
                "-Dmaven.repo.local=" + System.getProperty("it.repository"),
                "-PvulkanRelease=" + Shared.anyVkXml(),
                task);
    }
}
