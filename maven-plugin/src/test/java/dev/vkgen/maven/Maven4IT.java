package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Maven 4 runs offline here, because by default it asks more repositories than the one that this build uses. */
class Maven4IT {
    @Test
    void aTargetVersionIsTheJavaReleaseOfTheGeneratedCodeToo() throws IOException {
        // Maven 3 brings what the plugin needs into the local repository.
        TestProject.named("properties").build("vkgen:help");
        TestProject project = TestProject.named("maven4");
        Lamps.release("1.3.7", "watts").write(project.path("registry"));
        project.useMaven4();
        project.useNewJdk();

        assertThat(project.build("--offline", "--show-version", "generate-sources", "compiler:compile"))
                .contains("Apache Maven 4.");
        assertThat(project.path("target/classes/com/example/vk/VkLamp.class")).exists();

        project.edit("pom.xml", pom -> pom.replace(">22<", ">21<"));
        assertThat(project.fail("--offline", "generate-sources"))
                .contains("has <targetVersion>21</targetVersion>", "<targetVersion>22</targetVersion>");
    }
}
