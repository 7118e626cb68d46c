package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Builds the POM snippets of the manual as they stand. */
class ManualIT {
    @Test
    void theSetUpCompilesAndTwoExecutionsGenerate() throws IOException {
        List<String> snippets = Pattern.compile("```xml\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/maven-plugin.md")))
                .results()
                .map(snippet -> snippet.group(1))
                .toList();
        assertThat(snippets).hasSize(2);
        TestProject project = TestProject.named("manual");
        project.edit("set-up/pom.xml", pom -> pom.replace("<!-- snippet -->", snippets.get(0)));
        project.edit("two-releases/pom.xml", pom -> pom.replace("<!-- snippet -->", snippets.get(1)));
        project.useRealReleases("set-up/pom.xml", "two-releases/pom.xml");

        assertThat(project.build("generate-test-sources")).doesNotContain("[WARNING]");

        assertThat(project.path("set-up/target/classes/com/example/vk/VkAttachmentReference2.class"))
                .exists();
        assertThat(project.path(
                        "two-releases/target/generated-sources/vkgen/com/example/vk/VkAttachmentReference2.java"))
                .exists();
        assertThat(
                        project.path(
                                "two-releases/target/generated-test-sources/vkgen-next/com/example/next/VkFramebufferCreateInfo.java"))
                .exists();
    }
}
