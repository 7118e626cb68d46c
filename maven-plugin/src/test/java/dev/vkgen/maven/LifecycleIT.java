package dev.vkgen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The life of one project. The tests share a first build, and those that change the project come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LifecycleIT {
    private static final String OLD = "target/generated-sources/vkgen/com/example/old/";
    private static final String NEXT = "target/generated-sources/vkgen-next/com/example/next/";
    private static final String[] OUTPUT = {"target/generated-sources", "target/generated-test-sources", "src"};

    private static TestProject project;
    private static String firstLog;

    @BeforeAll
    static void buildOnce() throws IOException {
        project = TestProject.named("lifecycle");
        Lamps.release("1.3.7", "watts").write(project.path("registries/old"));
        Lamps.release("1.3.8", "lumens")
                .blockXml("<deprecate><type name='VkLamp'/></deprecate>")
                .write(project.path("registries/new"));
        firstLog = project.build("test-compile");
    }

    @Test
    @Order(1)
    void eachExecutionHasItsOwnReleasePackageAndFolder() throws IOException {
        assertThat(project.path(OLD + "VkShelf.java")).exists();
        assertThat(project.path(NEXT + "VkLamp.java")).exists();
        assertThat(project.path("src/main/java/com/example/beside/VkLamp.java")).exists();
        assertThat(project.path("target/generated-test-sources/vkgen-fixtures/com/example/fixtures/VkLamp.java"))
                .exists();
        assertThat(project.path("target/test-classes/com/example/fixtures/VkLamp.class"))
                .exists();
        assertThat(project.path("target/classes/com/example/fixtures")).doesNotExist();
        assertThat(firstLog)
                .contains("Rules of Vulkan 1.3.7: 1 in all, 0 generated, 0 runtime, 0 reworded, 1 unchecked")
                .contains("Rules of Vulkan 1.3.8:")
                .doesNotContain("[WARNING]");
        for (Path file : project.times(OUTPUT).keySet()) {
            assertThat(file).content(UTF_8).doesNotContain("copy of", "\r");
        }
    }

    @Test
    @Order(2)
    void anUnchangedRebuildTouchesNothingAndCompilesNothing() throws IOException {
        Map<Path, FileTime> sources = project.times(OUTPUT);
        Map<Path, FileTime> classes = project.times("target/classes", "target/test-classes");

        String log = project.build("test-compile", "--debug");

        assertThat(log.lines().filter(line -> line.contains("Up to date: "))).hasSize(4);
        assertThat(log.lines().filter(line -> line.contains("Rules of Vulkan"))).hasSize(4);
        assertThat(log).containsPattern("The goal took \\d+ microseconds");
        assertThat(project.times(OUTPUT)).isEqualTo(sources);
        assertThat(project.times("target/classes", "target/test-classes")).isEqualTo(classes);
    }

    @Test
    @Order(3)
    void skipLogsOneLineAndKeepsTheSourceRoots() throws IOException {
        Map<Path, FileTime> sources = project.times(OUTPUT);
        Path compiled = project.path("target/classes/com/example/Mine.class");
        Files.delete(compiled);

        String log = project.build("test-compile", "-Dvkgen.skip", "-Dsecond.include=VkNoSuchStruct");

        assertThat(log.lines().filter(line -> line.contains("Skipping"))).hasSize(4);
        assertThat(compiled).exists();
        assertThat(project.times(OUTPUT)).isEqualTo(sources);
    }

    @Test
    @Order(4)
    void helpListsTheGoalsAndDiffFindsTheReleaseOfEachExecution() throws IOException {
        String log = project.build("vkgen:help", "-Ddetail", "vkgen:diff", "-Dvkgen.to=registries/new");

        assertThat(log).contains("vkgen:generate\n", "vkgen:generate-test\n", "vkgen:diff\n", "failOnReworded");
        assertThat(log).containsSubsequence("Execution default", "1.3.7", "1.3.8", "lumens", "Execution next");
    }

    @Test
    @Order(5)
    void diffWritesAReportAndCanFailTheBuild() throws IOException {
        String log =
                project.fail("vkgen:diff", "-Dvkgen.to=registries/old", "-Dvkgen.format=html", "-Dvkgen.failOnChange");

        assertThat(log).contains("failOnChange is set");
        assertThat(project.path("target/vkgen-diff.html")).content(UTF_8).doesNotContain("lumens");
        assertThat(project.path("target/vkgen-diff-next.html")).content(UTF_8).contains("<html", "lumens");
    }

    @Test
    @Order(6)
    void aCutOffRegistryIsAPlainErrorAndLeavesTheOutputWhole() throws IOException {
        Map<Path, FileTime> sources = project.times(OUTPUT);
        project.edit("registries/old/vk.xml", xml -> xml.substring(0, xml.length() / 2));

        String log = project.fail("generate-sources");
        Lamps.release("1.3.7", "watts").write(project.path("registries/old"));

        assertThat(log).containsPattern("registries.old.vk\\.xml:\\d+");
        assertThat(project.times(OUTPUT)).isEqualTo(sources);
    }

    @Test
    @Order(7)
    void aShrinkingSubsetAndANewPackageRemoveOnlyOurOwnFiles() throws IOException {
        Path note = Files.writeString(project.path("src/main/java/com/example/beside/notes.txt"), "mine");
        Map<Path, FileTime> next = project.times("target/generated-sources/vkgen-next");

        project.build("generate-sources", "-Dsecond.include=VkLamp", "-Dbeside.package=com.example.moved");

        assertThat(project.path(OLD + "VkLamp.java")).exists();
        assertThat(project.path(OLD + "VkShelf.java")).doesNotExist();
        assertThat(project.path("src/main/java/com/example/moved/VkLamp.java")).exists();
        assertThat(project.times("src/main/java/com/example/beside")).containsOnlyKeys(note);
        assertThat(project.path("src/main/java/com/example/Mine.java")).exists();
        assertThat(project.times("target/generated-sources/vkgen-next")).isEqualTo(next);
    }

    @Test
    @Order(8)
    void aChangedOptionRegenerates() throws IOException {
        assertThat(project.path(NEXT + "VkLamp.java")).content(UTF_8).doesNotContain("@Deprecated");

        assertThat(project.build("generate-sources", "-Dvkgen.deprecations")).doesNotContain("Up to date");

        assertThat(project.path(NEXT + "VkLamp.java")).content(UTF_8).contains("@Deprecated");
    }
}
