package dev.vkgen.spec.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs for tests. */
public final class Tools {
    private Tools() {}

    /** Runs a command that must succeed, and gives all that it printed. */
    public static String run(Path folder, String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue())
                .withFailMessage(() -> List.of(command) + " failed:\n" + output)
                .isZero();
        return output;
    }
}
