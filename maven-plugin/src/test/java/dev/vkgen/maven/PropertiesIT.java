package dev.vkgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.LoopbackServer;
import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every property that the manual promises. */
class PropertiesIT {
    @Test
    void theManualListsExactlyThePropertiesThatTheGoalsRead() throws IOException {
        // The tables' first columns hold the goals too.
        List<String> documented = find("(?m)^\\| `(\\w+)` \\|", "../docs/maven-plugin.md").stream()
                .filter(name ->
                        !List.of("generate", "diff", "help", "outputDirectory").contains(name))
                .toList();

        assertThat(find("\\$\\{vkgen\\.(\\w+)}", "target/classes/META-INF/maven/plugin.xml"))
                .hasSameElementsAs(documented);
        StringBuilder tests = new StringBuilder();
        for (String test : List.of("PropertiesIT", "LifecycleIT", "DownloadIT")) {
            tests.append(Files.readString(Path.of("src/test/java/dev/vkgen/maven", test + ".java")));
        }
        assertThat(documented).as("each is given to a build").allMatch(name -> tests.indexOf("-Dvkgen." + name) >= 0);
    }

    @Test
    void aBuildNeedsNoConfiguration() throws IOException {
        TestProject project = TestProject.named("properties");
        Files.createDirectories(project.path("more"));
        Files.writeString(project.path("first.json"), profile("VP_first"));
        Files.writeString(project.path("more/second.json"), profile("VP_second"));
        String release = Shared.anyVkXml().toString();

        project.build(
                "vkgen:generate",
                "vkgen:diff",
                "-Dvkgen.spec=" + release,
                "-Dvkgen.packageName=org.given",
                "-Dvkgen.includes=VkClearRect,VkDrawIndirectCommand",
                "-Dvkgen.commands",
                "-Dvkgen.profiles=first.json,more",
                "-Dvkgen.to=" + release,
                "-Dvkgen.format=json",
                "-Dvkgen.outputFile=reports/same.json");

        Path generated = project.path("target/generated-sources/vkgen/org/given");
        assertThat(generated.toFile().list())
                .contains("VkClearRect.java", "VkDrawIndirectCommand.java", "DeviceCommands.java")
                .doesNotContain("VkSamplerCreateInfo.java");
        assertThat(generated.resolve("Profiles.java"))
                .content(UTF_8)
                .containsIgnoringCase("VP_first")
                .containsIgnoringCase("VP_second");
        assertThat(project.path("reports/same.json")).content(UTF_8).contains("\"summary\"", "VkClearRect");
    }

    @Test
    void theCacheAndTheDigestCanBeGivenToo() throws IOException {
        TestProject project = new TestProject(Path.of("src/it/properties"), "properties of a download");
        Path files =
                Lamps.release("1.9.7", "watts").write(project.path("served")).getParent();
        project.setVariable("VKGEN_OFFLINE", "0");
        try (LoopbackServer mirror = new LoopbackServer()) {
            mirror.answer(request -> request.sendFrom(files));

            String log = project.fail(
                    "vkgen:generate",
                    "-Dvkgen.spec=1.9.7",
                    "-Dvkgen.packageName=org.given",
                    "-Dvkgen.mirror=" + mirror.url(),
                    "-Dvkgen.cacheDirectory=own-cache",
                    "-Dvkgen.digest=" + "0".repeat(64));

            assertThat(log).contains("not the expected sha256:000");
            assertThat(project.path("own-cache/v1")).isEmptyDirectory();
        }
    }

    private static String profile(String name) {
        return """
                {"capabilities": {}, "profiles": {"%s": {"api-version": "1.2.0", "capabilities": []}}}
                """.formatted(name);
    }

    private static List<String> find(String regex, String file) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(Path.of(file)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
