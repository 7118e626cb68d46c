package dev.vkgen.spec.locate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of {@code scripts/add-pin} against a local repository that stands in for Vulkan-Headers. */
class AddPinTest {
    private static final String PINS = "spec/src/main/resources/dev/vkgen/spec/locate/pins.tsv";

    @TempDir
    Path dir;

    private int run(String script) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-ec", script)
                .directory(dir.toFile())
                .redirectErrorStream(true);
        shell.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        for (String role : List.of("GIT_AUTHOR_", "GIT_COMMITTER_")) {
            shell.environment()
                    .putAll(Map.of(
                            role + "NAME", "test", role + "EMAIL", "test", role + "DATE", "2030-01-02T12:00:00Z"));
        }
        shell.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        return shell.redirectOutput(dir.resolve("log").toFile()).start().waitFor();
    }

    @Test
    void aPinIsAddedInOrderOnceAndNeverChanged() throws IOException, InterruptedException {
        Shared.require(
                Files.isExecutable(Path.of("/bin/bash")) && run("git --version") == 0, "bash and git are needed");
        for (String file : List.of("scripts/add-pin", "scripts/common.sh", PINS)) {
            Path copy = dir.resolve("my project").resolve(file);
            Files.createDirectories(copy.getParent());
            Files.copy(Path.of("..", file), copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Path vkXml = TinyRegistry.release("1.1.99").write(dir.resolve("headers/registry"));
        String tag = "cd headers; git init -q; git add .; git commit -qm release; git tag -fa -m tag v1.1.99";
        String addPin = "'my project/scripts/add-pin' ";
        assertThat(run(tag)).isZero();
        List<String> expected = new ArrayList<>(Files.readAllLines(Path.of("..", PINS)));
        // After the comment, 1.1.96 and 1.1.97, and before 1.1.100.
        expected.add(
                3,
                "1.1.99\t2030-01-02\t" + Hashes.gitBlobId(vkXml) + "\t"
                        + Hashes.gitBlobId(vkXml.resolveSibling("validusage.json")));

        assertThat(run(addPin + "v1.1.99 headers")).isZero();
        assertThat(run(addPin + "1.1.99 headers")).isZero();
        assertThat(run(addPin + "1.1.98 headers")).isEqualTo(2);
        Files.writeString(vkXml, "changed");
        assertThat(run(tag)).isZero();
        assertThat(run(addPin + "1.1.99 headers")).isEqualTo(2);

        assertThat(dir.resolve("log")).content().contains("already pinned to other files");
        assertThat(Files.readAllLines(dir.resolve("my project").resolve(PINS))).isEqualTo(expected);
    }
}
