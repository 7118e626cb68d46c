package dev.vkgen.tests.live;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs a class that talks to the driver and the layer in a process of its own, and starts it again after a crash. */
final class NativeProcess {
    /** Sets an answer apart from whatever the native libraries print. */
    private static final String MARK = "vkgen ";

    private static final int PATIENCE_MINUTES = 20;

    private final Class<?> main;
    private final Bindings bindings;
    private final Path vkXml;
    private final Path folder;

    /** The folder takes the output of the process, and whatever a crash leaves. */
    NativeProcess(Class<?> main, Bindings bindings, Path vkXml, Path folder) {
        this.main = main;
        this.bindings = bindings;
        this.vkXml = vkXml.toAbsolutePath();
        this.folder = folder;
    }

    /** For the other process: gives a line of JSON to the one that started it. */
    static void answer(String json) {
        System.out.println(MARK + json);
    }

    static String json(Collection<String> names) {
        return names.stream().distinct().map(name -> "'" + name + "'").collect(Collectors.joining(", ", "[", "]"));
    }

    /**
     * The answer on each of some samples of a seed; empty where the process died of it. The process gets the seed and a
     * file of numbers, and answers once when it is ready.
     */
    List<Optional<Map<String, Object>>> answers(long seed, List<Integer> numbers)
            throws IOException, InterruptedException {
        List<Optional<Map<String, Object>>> all = new ArrayList<>();
        while (all.size() < numbers.size()) {
            Path left = Files.write(
                    folder.resolve("numbers"),
                    numbers.stream().skip(all.size()).map(String::valueOf).toList());
            List<Map<String, Object>> answers = ask("" + seed, left.toString());
            if (answers.isEmpty() || output().contains("Exception in thread")) {
                throw failure("run");
            }
            answers.stream().skip(1).map(Optional::of).forEach(all::add);
            if (all.size() < numbers.size()) {
                all.add(Optional.empty());
            }
        }
        return all;
    }

    List<Map<String, Object>> ask(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+SuppressFatalErrorMessage",
                "-cp",
                bindings.classes() + File.pathSeparator + System.getProperty("java.class.path"),
                main.getName(),
                vkXml.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        // The user's settings must not mute the layer, and neither must its limit on repeated messages.
        builder.environment().keySet().removeIf(name -> name.matches("VK_LAYER_(?!PATH).*|VK_INSTANCE_LAYERS"));
        builder.environment().put("VK_LAYER_DUPLICATE_MESSAGE_LIMIT", "0");
        Process process = builder.start();
        try {
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw failure("end");
            }
        } finally {
            process.destroyForcibly();
        }
        return output().lines()
                .filter(line -> line.startsWith(MARK))
                .map(line -> Json.parse(line.substring(MARK.length())))
                .toList();
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output"), StandardCharsets.ISO_8859_1);
    }

    AssertionError failure(String task) throws IOException {
        List<String> rest =
                output().lines().filter(line -> !line.startsWith(MARK)).toList();
        return new AssertionError("The native side did not " + task + ":\n" + String.join("\n", rest));
    }
}
