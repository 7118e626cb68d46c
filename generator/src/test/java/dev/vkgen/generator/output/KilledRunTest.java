package dev.vkgen.generator.output;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.spec.locate.ReleaseLocator;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real process once it starts to replace files. Wherever that stops it, the same must hold. */
final class KilledRunTest {
    @TempDir
    Path temp;

    @Test
    void leavesOnlyWholeFilesAndTheNextRunMendsTheRest() throws Exception {
        Path older = release("1.3.7", "watts");
        Path newer = release("1.3.8", "lumens");
        Path out = temp.resolve("out");
        update(older, out);
        update(newer, temp.resolve("undisturbed"));
        Map<String, String> before = contents(out);
        Map<String, String> after = contents(temp.resolve("undisturbed"));

        killAtTheFirstChange(newer, out);

        Map<String, String> left = contents(out);
        assertThat(left).isNotEqualTo(before).hasSameSizeAs(before);
        left.forEach((name, text) -> assertThat(text).as(name).isIn(before.get(name), after.get(name)));
        OutputResult next = update(older, out);
        assertThat(next.current()).isFalse();
        assertThat(next.warnings()).isEmpty();
        assertThat(contents(out)).isEqualTo(before);
    }

    /** The run that is killed. */
    public static void main(String[] args) {
        update(Path.of(args[0]), Path.of(args[1]));
    }

    private static void killAtTheFirstChange(Path vkXml, Path out) throws IOException, InterruptedException {
        try (WatchService watcher = out.getFileSystem().newWatchService()) {
            out.resolve("vk").register(watcher, ENTRY_CREATE, ENTRY_MODIFY);
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            KilledRunTest.class.getName(),
                            vkXml.toString(),
                            out.toString())
                    .start();
            try {
                assertThat(watcher.poll(2, MINUTES)).as("a change in " + out).isNotNull();
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
    }

    private Path release(String version, String member) {
        TinyRegistry registry = TinyRegistry.release(version);
        for (int i = 0; i < 300; i++) {
            registry.struct("VkLamp" + i, "uint32_t " + member);
        }
        return registry.write(temp.resolve(version));
    }

    private static OutputResult update(Path vkXml, Path out) {
        return Output.update(new OutputRequest(
                ReleaseLocator.builder().build().locate(vkXml.toString()),
                List.of("all"),
                GeneratorOptions.of("vk"),
                out));
    }

    private static Map<String, String> contents(Path out) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(out.resolve("vk"))) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }
}
