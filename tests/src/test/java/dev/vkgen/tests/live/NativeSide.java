package dev.vkgen.tests.live;

import static dev.vkgen.tests.live.NativeProcess.answer;
import static java.util.stream.Collectors.joining;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Lavapipe;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Version;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The process that talks to the driver and the layer. It answers {@link Layer} in marked lines of JSON. */
final class NativeSide {
    private NativeSide() {}

    /** Takes a {@code vk.xml} alone to describe the devices, or with a seed and a file of the numbers to judge. */
    public static void main(String[] args) throws ReflectiveOperationException, IOException {
        Registry registry = RegistryReader.read(Path.of(args[0]));
        if (args.length > 1) {
            judge(registry, Long.parseLong(args[1]), Files.readAllLines(Path.of(args[2])));
            return;
        }
        try {
            describe(registry);
        } catch (IllegalStateException e) {
            answer("{missing: 'lavapipe and the layer are needed. " + e.getMessage() + "'}");
        }
    }

    private static void describe(Registry registry) throws ReflectiveOperationException {
        Optional<Version> layer = Lavapipe.layerVersion(registry);
        if (!layer.equals(Optional.of(registry.version()))) {
            throw new IllegalStateException("The installed Khronos validation layer is "
                    + layer.map(Version::toString).orElse("none") + ", not " + registry.version() + ".");
        }
        for (LiveDevice device : LiveDevice.values()) {
            try (Lavapipe driver = new Lavapipe(registry, device.setup(), false)) {
                Object reader = Class.forName(Bindings.PACKAGE + ".Vulkan")
                        .getMethod("deviceReader")
                        .invoke(null);
                Device found = driver.describe((DeviceReader) reader);
                answer("{minor: %s, extensions: %s, features: %s, limits: %s, formats: %s}"
                        .formatted(
                                found.apiVersion().orElseThrow().minor(),
                                NativeProcess.json(found.extensions()),
                                NativeProcess.json(found.features()),
                                json(found.limits()),
                                json(found.formats())));
            }
        }
    }

    private static void judge(Registry registry, long seed, List<String> numbers) {
        Map<LiveDevice, Lavapipe> drivers = new EnumMap<>(LiveDevice.class);
        for (String number : numbers) {
            Sample sample = Sample.of(registry, seed, Integer.parseInt(number));
            Lavapipe driver =
                    drivers.computeIfAbsent(sample.device(), device -> new Lavapipe(registry, device.setup(), true));
            if (number.equals(numbers.getFirst())) {
                answer("{ready: true}");
            }
            try (Arena arena = Arena.ofConfined()) {
                long info = sample.write(registry, arena);
                boolean created = sample.type().equals(Sample.SECOND_VERSION)
                        ? driver.createAndDestroy2(info)
                        : driver.createAndDestroy(info);
                answer("{created: " + created + ", vuids: " + NativeProcess.json(driver.takeErrors()) + "}");
            }
        }
        drivers.values().forEach(Lavapipe::close);
    }

    private static String json(Map<String, ? extends Number> numbers) {
        return numbers.entrySet().stream()
                .map(entry -> "'" + entry.getKey() + "': " + entry.getValue())
                .collect(joining(", ", "{", "}"));
    }
}
