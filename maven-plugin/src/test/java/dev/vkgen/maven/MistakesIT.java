package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MistakesIT {
    private static String log;

    @BeforeAll
    static void buildEveryModule() throws IOException {
        TestProject project = TestProject.named("mistakes");
        Path lamps = Lamps.release("1.3.7", "watts").write(project.path("registry"));
        Files.createFile(project.path("empty-registry/vk.xml"));
        log = project.fail("generate-sources", "--fail-at-end", "-Dlamps=" + lamps);
    }

    @Test
    void allThatIsMissingComesInOneMessageWithTheLinesToAdd() {
        assertThat(errorOf("bare"))
                .contains(
                        "<packageName>com.example.vk</packageName>",
                        "<maven.compiler.release>22</maven.compiler.release>",
                        "maven-compiler-plugin 3.1 ignores that property",
                        "<artifactId>vkgen-runtime</artifactId>",
                        "<version>" + TestProject.VERSION + "</version>");
    }

    @Test
    void anOldReleaseIsNamedWhereItIsSet() {
        assertThat(errorOf("old-property"))
                .contains("maven.compiler.release is 17", "<maven.compiler.release>22<")
                .doesNotContain("vkgen-runtime");
        assertThat(errorOf("old-configuration")).contains("has <release>21</release>", "<release>22</release>");
    }

    @Test
    void theRuntimeMustBeOnTheRightClassPathAndShouldHaveThePluginsVersion() {
        assertThat(errorOf("test-scope")).contains("needs vkgen-runtime").doesNotContain("needs Java");
        assertThat(log).contains("[WARNING] vkgen-runtime is 0.0.1").doesNotContain("on project other-runtime");
    }

    @Test
    void aPackageNameMustBeJava() {
        assertThat(errorOf("bad-package")).contains("com.example.native");
    }

    @Test
    void aJdkThatCannotCompileTheCodeIsWorthAWarning() {
        boolean old = Integer.getInteger("it.javaVersion") < 22;

        assertThat(log.contains("<goal>select-jdk-toolchain</goal>")).as(log).isEqualTo(old);
    }

    @Test
    void anUnknownReleaseOrNameGetsTheNearest() {
        assertThat(errorOf("unknown-release")).contains("Cannot get Vulkan 1.3.321", "Did you mean 1.4.321?");
        assertThat(errorOf("unknown-name")).contains("VkLamb", "VkLamp");
    }

    @Test
    void aMissingOrEmptyRegistryIsNamedByItsPathInTheModule() {
        assertThat(errorOf("missing-registry")).containsPattern("there is no .*missing-registry.no-such-folder");
        assertThat(errorOf("empty-registry")).containsPattern("empty-registry.vk\\.xml.* empty");
    }

    private static String errorOf(String module) {
        int start = log.indexOf("on project " + module + ":");
        assertThat(start).as(log).isPositive();
        return log.substring(start, log.indexOf("[Help 1]", start));
    }
}
