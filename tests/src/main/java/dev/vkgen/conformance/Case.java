package dev.vkgen.conformance;

import dev.vkgen.harness.Json;
import dev.vkgen.runtime.Device;
import java.util.List;
import java.util.Map;

/**
 * A struct with the layer's verdict on it.
 *
 * @param device the key of its description
 * @param vuids the ids that the layer reported
 * @param anyId whether those belong to another struct, so that any violation agrees
 */
public record Case(
        String id,
        String device,
        Device description,
        String type,
        List<String> vuids,
        boolean anyId,
        Map<String, Object> value) {
    /** Reads one line of a file of cases. */
    static Case parse(String line, CaseDevices devices) {
        Map<String, Object> json = Json.parse(line);
        String device = required(json, "device").toString();
        return new Case(
                required(json, "id").toString(),
                device,
                devices.device(device),
                required(json, "type").toString(),
                Json.strings(required(json, "vuids")),
                Boolean.TRUE.equals(json.get("anyId")),
                Json.object(required(json, "value")));
    }

    static Object required(Map<String, Object> json, String key) {
        Object value = json.get(key);
        if (value == null) {
            throw new IllegalArgumentException("\"" + key + "\" is missing");
        }
        return value;
    }
}
