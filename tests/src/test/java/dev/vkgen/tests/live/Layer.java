package dev.vkgen.tests.live;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.runtime.Device;
import dev.vkgen.spec.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Asks the layer through {@link NativeSide}, which it starts again after each crash. */
final class Layer {
    private static final int PATIENCE_MINUTES = 20;

    private final Bindings bindings;
    private final Path vkXml;
    private final Path folder;

    /**
     * What the layer made of a pass.
     *
     * @param created whether the call reached the driver and succeeded
     */
    record Verdict(boolean created, List<String> vuids) {}

    /** The folder takes the output of the process, and whatever a crash leaves. */
    Layer(Bindings bindings, Path vkXml, Path folder) {
        this.bindings = bindings;
        this.vkXml = vkXml.toAbsolutePath();
        this.folder = folder;
    }

    /** What lavapipe reports. Skips the test if the driver or the layer is missing. */
    Map<LiveDevice, Device> devices() throws IOException, InterruptedException {
        List<Map<String, Object>> answers = ask();
        answers.forEach(answer -> Shared.require(!answer.containsKey("missing"), "" + answer.get("missing")));
        if (answers.size() != LiveDevice.values().length) {
            throw failure("describe its devices");
        }
        Map<LiveDevice, Device> devices = new EnumMap<>(LiveDevice.class);
        for (LiveDevice device : LiveDevice.values()) {
            devices.put(device, device(answers.get(devices.size())));
        }
        return devices;
    }

    /** The verdict on each of some samples of a seed; empty where the process died of it. */
    List<Optional<Verdict>> verdicts(long seed, List<Integer> numbers) throws IOException, InterruptedException {
        List<Optional<Verdict>> verdicts = new ArrayList<>();
        while (verdicts.size() < numbers.size()) {
            Path left = Files.write(
                    folder.resolve("numbers"),
                    numbers.stream().skip(verdicts.size()).map(String::valueOf).toList());
            List<Map<String, Object>> answers = ask("" + seed, left.toString());
            if (answers.isEmpty() || output().contains("Exception in thread")) {
                throw failure("run");
            }
            for (Map<String, Object> answer : answers.subList(1, answers.size())) {
                verdicts.add(
                        Optional.of(new Verdict((Boolean) answer.get("created"), Json.strings(answer.get("vuids")))));
            }
            if (verdicts.size() < numbers.size()) {
                verdicts.add(Optional.empty());
            }
        }
        return verdicts;
    }

    private List<Map<String, Object>> ask(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+SuppressFatalErrorMessage",
                "-cp",
                bindings.classes() + File.pathSeparator + System.getProperty("java.class.path"),
                NativeSide.class.getName(),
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
                .filter(line -> line.startsWith(NativeSide.MARK))
                .map(line -> Json.parse(line.substring(NativeSide.MARK.length())))
                .toList();
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output"), StandardCharsets.ISO_8859_1);
    }

    private AssertionError failure(String task) throws IOException {
        List<String> rest = output().lines()
                .filter(line -> !line.startsWith(NativeSide.MARK))
                .toList();
        return new AssertionError("The native side did not " + task + ":\n" + String.join("\n", rest));
    }

    private static Device device(Map<String, Object> json) {
        Device.Builder device = Device.builder().apiVersion(1, (Integer) json.get("minor"));
        Json.strings(json.get("extensions")).forEach(device::enable);
        Json.strings(json.get("features")).forEach(device::enable);
        Json.object(json.get("limits")).forEach((name, value) -> {
            if (value instanceof Double real) {
                device.limit(name, real.doubleValue());
            } else {
                device.limit(name, ((Number) value).longValue());
            }
        });
        Json.object(json.get("formats")).forEach((name, bits) -> device.format(name, ((Number) bits).longValue()));
        return device.build();
    }
}
