package dev.vkgen.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.cli.Workbench.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileOptionTest {
    @TempDir
    Path dir;

    private Workbench vkgen;
    private Path folder;
    private Path generated;

    @BeforeEach
    void start() throws IOException {
        vkgen = new Workbench(dir);
        folder = Files.createDirectory(dir.resolve("my profiles"));
        generated = dir.resolve("out/vk/Profiles.java");
    }

    @Test
    void theOutputFollowsTheProfileFiles() throws IOException {
        Path first = write("gpu (LLVM, 256 bits).json", "VP_ONE");
        Files.writeString(folder.resolve("notes.txt"), "Not a profile.");
        assertThat(generate(folder, first).status()).isZero();
        assertThat(generate(folder).err()).contains("Up to date");

        write(first.getFileName().toString(), "VP_UNO");
        Path second = write("second.JSON", "VP_TWO");
        generate(folder);
        assertThat(generated)
                .content()
                .contains("Device VP_UNO", "Device VP_TWO")
                .doesNotContain("VP_ONE");

        Files.delete(second);
        generate(folder);
        assertThat(generated).content().doesNotContain("VP_TWO");

        generate();
        assertThat(generated).doesNotExist();
    }

    @Test
    void aBadProfileIsBadInputAndLeavesTheOutputWhole() throws IOException {
        assertThat(generate(folder).err()).contains("has no .json file");
        assertThat(generate(folder.resolve("absent.json")).err()).contains("absent.json: there is no such profile");
        Path file = write("a.json", "VP_ONE");
        generate(file);

        Files.writeString(file, "{\n\"profiles\":");
        Result result = generate(file);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("a.json:2: the file is cut off").doesNotContain("Exception");
        assertThat(generated).content().contains("Device VP_ONE");
    }

    private Path write(String file, String profile) throws IOException {
        return Files.writeString(
                folder.resolve(file),
                "{\"profiles\": {\"" + profile + "\": {\"api-version\": \"1.1.0\", \"capabilities\": []}}}");
    }

    private Result generate(Path... profiles) {
        List<String> args = new ArrayList<>(List.of(
                "generate",
                "--spec",
                "1.4.321",
                "--package",
                "vk",
                "--out",
                dir.resolve("out").toString()));
        for (Path profile : profiles) {
            args.addAll(List.of("--profile", profile.toString()));
        }
        return vkgen.run(args.toArray(String[]::new));
    }
}
