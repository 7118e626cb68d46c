package dev.vkgen.generator.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.generator.SourceFile;
import dev.vkgen.spec.model.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderWriterTest {
    private static final Manifest.Finished FINISHED = new Manifest.Finished(
            "0-0",
            new RuleSummary("1.3.7", 1, 2, List.of("VUID-VkLamp-00001"), 3),
            new CheckedRules(List.of("VkLamp 00002")));

    @TempDir
    Path outside;

    private Path root;
    private OutputFolder folder;

    @BeforeEach
    void chooseFolder() {
        root = outside.resolve("source root");
        folder = new OutputFolder(root, "default");
    }

    @Test
    void touchesOnlyWhatChangesAndDeletesOnlyItsOwn() throws IOException {
        write("a/Same.java=1", "a/Changed.java=1", "a/Stale.java=1", "b/c/Stale.java=1");
        Files.writeString(root.resolve("a/Mine.java"), "mine");
        Files.createDirectory(root.resolve("empty"));
        Files.setLastModifiedTime(root.resolve("a/Same.java"), FileTime.fromMillis(1000));

        UpdatePlan done = write("a/Same.java=1", "a/Changed.java=2", "a/New.java=1");

        assertThat(contents()).containsExactly("a/Changed.java=2", "a/Mine.java=mine", "a/New.java=1", "a/Same.java=1");
        assertThat(Files.getLastModifiedTime(root.resolve("a/Same.java"))).isEqualTo(FileTime.fromMillis(1000));
        assertThat(root.resolve("b")).doesNotExist();
        assertThat(root.resolve("empty")).isDirectory();
        assertThat(done.warnings).isEmpty();
    }

    @Test
    void refusesToOverwriteAUsersFileAndChangesNothing() throws IOException {
        write("a/Old.java=1");
        Files.writeString(root.resolve("a/Mine.java"), "mine");

        assertThatThrownBy(() -> write("a/Old.java=2", "a/Mine.java=2"))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll("Mine.java", "Move or delete");

        assertThat(contents()).containsExactly("a/Mine.java=mine", "a/Old.java=1");
        assertThat(Manifest.read(folder.manifest()).finished()).isEqualTo(FINISHED);
    }

    @Test
    void takesBackItsUnchangedFilesWhenTheManifestIsLost() throws IOException {
        write("A.java=1", "B.java=2");
        Files.delete(folder.manifest());

        assertThat(write("A.java=1", "B.java=2").writes).isEmpty();
        write("A.java=1");

        assertThat(contents()).containsExactly("A.java=1");
    }

    @Test
    void restoresAnEditedFileButKeepsOneThatIsNoLongerGenerated() throws IOException {
        write("Needed.java=1", "Stale.java=1");
        Files.writeString(root.resolve("Needed.java"), "edit");
        Files.writeString(root.resolve("Stale.java"), "edit");

        List<String> warnings = write("Needed.java=1").warnings;

        assertThat(contents()).containsExactly("Needed.java=1", "Stale.java=edit");
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("overwritten", "Needed.java"),
                        second -> assertThat(second).contains("kept", "Stale.java"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../X.java", "a/../../X.java", "/X.java", "C:X.java", "a\\X.java", ".vkgen/lock", "a\nb", ""})
    void writesNothingOutsideTheFolder(String path) throws IOException {
        assertThatThrownBy(() -> write("Fine.java=1", path + "=2")).isInstanceOf(SpecException.class);

        assertThat(contents()).isEmpty();
        assertThat(outside.resolve("X.java")).doesNotExist();
    }

    @Test
    void refusesTwoFilesOfOneName() {
        assertThatThrownBy(() -> write("A.java=1", "A.java=2")).hasMessageContaining("A.java");
    }

    @Test
    void aTamperedManifestDeletesNothingOutsideTheFolderAndNothingUnlikeItsRecord() throws IOException {
        write("A.java=1");
        Path precious = Files.writeString(outside.resolve("Precious.java"), "precious");
        Files.createSymbolicLink(root.resolve("link"), outside);
        Files.writeString(root.resolve("Mine.java"), "mine");
        StringBuilder tampered = new StringBuilder(Files.readString(folder.manifest()));
        for (String path : List.of("../Precious.java", precious.toString(), "link/Precious.java", "Mine.java")) {
            tampered.append("file " + Checksum.of(precious) + " " + path + "\n");
        }
        Files.writeString(folder.manifest(), tampered);

        write("A.java=1");

        assertThat(precious).hasContent("precious");
        assertThat(root.resolve("Mine.java")).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a/A.java", ".vkgen", ".vkgen/staging"})
    void followsNoLinkBelowTheRoot(String link) throws IOException {
        Path elsewhere = Files.createDirectory(outside.resolve("elsewhere"));
        Path precious = Files.writeString(elsewhere.resolve("A.java"), "precious");
        Files.createDirectories(root.resolve(link).getParent());
        Files.createSymbolicLink(root.resolve(link), link.endsWith(".java") ? precious : elsewhere);

        assertThatThrownBy(() -> write("a/A.java=1")).isInstanceOf(SpecException.class);

        assertThat(elsewhere.toFile().list()).containsExactly("A.java");
        assertThat(precious).hasContent("precious");
    }

    @Test
    void theRootItselfMayBeALink() throws IOException {
        Path real = Files.createDirectory(outside.resolve("real"));
        Files.createSymbolicLink(root, real);

        write("a/A.java=1");

        assertThat(real.resolve("a/A.java")).hasContent("1");
    }

    @Test
    void aRunThatStopsHalfWayIsNotCurrentAndTheNextCleansUp() throws IOException {
        write("A.java=1", "Z.java=1");
        // No file system takes this name, so the run stops between two renames.
        assertThatThrownBy(() -> write("A.java=2", "B.java=2", "x".repeat(300) + "=2", "Z.java=2"))
                .isInstanceOf(IOException.class);
        assertThat(contents()).containsExactly("A.java=2", "B.java=2", "Z.java=1");
        assertThat(Manifest.read(folder.manifest()).finished()).isNull();
        // A kill would also have left this.
        Files.writeString(Files.createDirectory(root.resolve(".vkgen/staging")).resolve("0"), "half");

        UpdatePlan done = write("A.java=3");

        assertThat(contents()).containsExactly("A.java=3");
        assertThat(done.warnings).isEmpty();
        assertThat(folder.state().toFile().list()).containsExactlyInAnyOrder("default.manifest", "lock");
    }

    @Test
    void generationsWithTheirOwnNamesShareAFolderEvenAtOnce() throws Exception {
        List<Callable<UpdatePlan>> runs = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (String name : List.of("a", "A", "../a", "b c")) {
            FolderWriter writer = new FolderWriter(new OutputFolder(root, name));
            String path = "p" + runs.size() + "/";
            expected.add(path + "New.java=" + name);
            runs.add(() -> {
                writer.write(List.of(new SourceFile(path + "Old.java", name)), FINISHED);
                return writer.write(List.of(new SourceFile(path + "New.java", name)), FINISHED);
            });
        }
        ExecutorService threads = Executors.newFixedThreadPool(runs.size());
        for (Future<UpdatePlan> run : threads.invokeAll(runs)) {
            assertThat(run.get().deletions).hasSize(1);
        }
        threads.shutdown();

        assertThat(contents()).isEqualTo(expected);
    }

    private UpdatePlan write(String... pathsAndContents) throws IOException {
        List<SourceFile> files = Stream.of(pathsAndContents)
                .map(file -> file.split("=", 2))
                .map(parts -> new SourceFile(parts[0], parts[1]))
                .toList();
        return new FolderWriter(folder).write(files, FINISHED);
    }

    private List<String> contents() throws IOException {
        List<String> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (!file.startsWith(folder.state())) {
                    contents.add(root.relativize(file).toString().replace('\\', '/') + "=" + Files.readString(file));
                }
            }
        }
        return contents;
    }
}
