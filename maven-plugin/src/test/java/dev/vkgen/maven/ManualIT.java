package dev.vkgen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Builds the POM snippets of the manual as they stand. */
class ManualIT {
    private static final String GENERATED = "two-releases/target/generated-sources";

    private static TestProject project;
    private static String log;
    private static String oldJdkLog;

    @BeforeAll
    static void buildTheSnippets() throws IOException {
        String manual = Files.readString(Path.of("../docs/maven-plugin.md"));
        project = TestProject.named("manual");
        project.edit("set-up/pom.xml", pom -> pom.replace("<!-- snippet -->", snippetUnder(manual, "Set-up")));
        project.edit(
                "two-releases/pom.xml", pom -> pom.replace("<!-- snippet -->", snippetUnder(manual, "Two releases")));
        project.edit("old-jdk/pom.xml", pom -> pom.replace("<!-- snippet -->", snippetUnder(manual, "Maven on a JDK")));
        project.useRealReleases("set-up/pom.xml", "two-releases/pom.xml");
        // The older JDK's part comes first, while Maven still runs on the JDK of this build.
        String toolchains = project.path("toolchains.xml").toString();
        project.build("--projects=old-jdk", "toolchains:generate-jdk-toolchains-xml", "-Dtoolchain.file=" + toolchains);
        oldJdkLog = project.build("validate", "--threads=2", "--toolchains=" + toolchains);
        project.useNewJdk();
        log = project.build("generate-test-sources", "--threads=2", "--projects=set-up,two-releases");
    }

    @Test
    void theSetUpCompilesInParallelWithNoWarning() {
        assertThat(log).doesNotContain("[WARNING]");
        assertThat(project.path("set-up/target/classes/com/example/vk/VkAttachmentReference2.class"))
                .exists();
    }

    @Test
    void anOlderJdkFindsItsToolchainInParallelWithNoWarning() {
        assertThat(oldJdkLog).contains("Found matching toolchain").doesNotContain("[WARNING]");
    }

    @Test
    void bothExecutionsGenerate() {
        assertThat(project.path(GENERATED + "/vkgen/com/example/vk/VkAttachmentReference2.java"))
                .exists();
        assertThat(project.path("two-releases/target/generated-test-sources/vkgen-next"))
                .isDirectoryRecursivelyContaining("glob:**/com/example/next/VkFramebufferCreateInfo.java");
    }

    @Test
    void aTurkishLocaleAndAnAsciiCharsetGiveTheSameBytes() throws IOException {
        Path before = Files.move(project.path(GENERATED), project.path("before"));
        project.setJvmOptions("-Duser.language=tr -Duser.country=TR -Dfile.encoding=US-ASCII");

        project.build("generate-sources", "--projects=two-releases");

        assertThat(project.times(GENERATED)).hasSameSizeAs(project.times("before"));
        for (Path file : project.times("before").keySet()) {
            assertThat(project.path(GENERATED).resolve(before.relativize(file))).hasSameBinaryContentAs(file);
        }
    }

    private static String snippetUnder(String manual, String heading) {
        Matcher snippet = Pattern.compile("\n## " + heading + ".*?```xml\n(.*?)```", Pattern.DOTALL)
                .matcher(manual);
        assertThat(snippet.find()).as(heading).isTrue();
        return snippet.group(1);
    }
}
