package dev.vkgen.tests.live;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.runtime.Device;
import dev.vkgen.spec.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks the layer through {@link NativeSide}. */
final class Layer {
    private final NativeProcess process;

    /**
     * What the layer made of a pass.
     *
     * @param created whether the call reached the driver and succeeded
     */
    record Verdict(boolean created, List<String> vuids) {}

    /** The folder takes the output of the process, and whatever a crash leaves. */
    Layer(Bindings bindings, Path vkXml, Path folder) {
        process = new NativeProcess(NativeSide.class, bindings, vkXml, folder);
    }

    /** What lavapipe reports. Skips the test if the driver or the layer is missing. */
    Map<LiveDevice, Device> devices() throws IOException, InterruptedException {
        List<Map<String, Object>> answers = process.ask();
        answers.forEach(answer -> Shared.require(!answer.containsKey("missing"), "" + answer.get("missing")));
        if (answers.size() != LiveDevice.values().length) {
            throw process.failure("describe its devices");
        }
        Map<LiveDevice, Device> devices = new EnumMap<>(LiveDevice.class);
        for (LiveDevice device : LiveDevice.values()) {
            devices.put(device, device(answers.get(devices.size())));
        }
        return devices;
    }

    /** The verdict on each of some samples of a seed; empty where the process died of it. */
    List<Optional<Verdict>> verdicts(long seed, List<Integer> numbers) throws IOException, InterruptedException {
        return process.answers(seed, numbers).stream()
                .map(answer ->
                        answer.map(json -> new Verdict((Boolean) json.get("created"), Json.strings(json.get("vuids")))))
                .toList();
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
