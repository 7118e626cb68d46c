package dev.vkgen.conformance;

import dev.vkgen.harness.Json;
import dev.vkgen.runtime.Device;
import dev.vkgen.spec.model.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The devices that a folder of cases describes in {@code devices.json} and {@code hardware.json}. */
final class CaseDevices {
    private final Registry registry;
    private final Map<String, Object> devices;
    private final Map<String, Object> hardware;
    private final Map<String, Device> built = new HashMap<>();

    CaseDevices(Path folder, Registry registry) throws IOException {
        this.registry = registry;
        devices = Json.parse(Files.readString(folder.resolve("devices.json")));
        hardware = Json.parse(Files.readString(folder.resolve("hardware.json")));
    }

    Device device(String key) {
        return built.computeIfAbsent(key, this::build);
    }

    private Device build(String key) {
        Map<String, Object> json = Json.object(Case.required(devices, key));
        String[] version = Case.required(json, "apiVersion").toString().split("\\.", -1);
        Device.Builder device = Device.builder().apiVersion(Integer.parseInt(version[0]), Integer.parseInt(version[1]));
        Json.strings(Case.required(json, "extensions")).forEach(device::enable);
        Json.strings(Case.required(json, "features")).forEach(device::enable);

        Map<String, Object> model = Json.object(
                Case.required(hardware, Case.required(json, "hardware").toString()));
        Json.object(Case.required(model, "limits")).forEach((name, value) -> addLimit(device, name, value));
        // A format that is not listed has no features.
        registry.formats().forEach(format -> device.format(format.name(), 0));
        Json.object(Case.required(model, "formats"))
                .forEach(
                        (name, features) -> device.format(registry.primaryName(name), ((Number) features).longValue()));
        return device.build();
    }

    private static void addLimit(Device.Builder device, String name, Object value) {
        switch (value) {
            case Boolean flag -> device.limit(name, flag);
            case Double real -> device.limit(name, real);
            case Number number -> device.limit(name, number.longValue());
            case List<?> elements -> {
                for (int i = 0; i < elements.size(); i++) {
                    addLimit(device, name + "[" + i + "]", elements.get(i));
                }
            }
            default -> Json.object(value).forEach((part, inner) -> addLimit(device, name + "." + part, inner));
        }
    }
}
