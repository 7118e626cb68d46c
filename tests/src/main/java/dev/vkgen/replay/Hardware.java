package dev.vkgen.replay;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.Validator;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The physical device of {@code hardware.json}, and a validator for each way in which programs set it up. */
final class Hardware {
    private final Bindings bindings;
    private final long properties;
    private final long memory;
    private final long queueFamilies;
    private final int queueFamilyCount;
    private final long noFormatFeatures;
    private final Map<Integer, Long> formats = new HashMap<>();
    private final Map<List<Map<String, Object>>, Validator> validators = new HashMap<>();

    Hardware(Bindings bindings, Path file, Arena arena) throws IOException {
        this.bindings = bindings;
        Map<String, Object> json = Json.parse(Files.readString(file));
        StructWriter writer = StructWriter.completing(bindings.registry(), arena);
        properties = writer.write("VkPhysicalDeviceProperties2", Json.object(required(json, "properties", file)));
        memory = writer.write("VkPhysicalDeviceMemoryProperties", Json.object(required(json, "memory", file)));
        List<?> families = (List<?>) required(json, "queueFamilies", file);
        queueFamilies = writer.writeAll("VkQueueFamilyProperties", families);
        queueFamilyCount = families.size();
        noFormatFeatures = formatProperties(writer, Map.of());
        Json.object(required(json, "formats", file))
                .forEach((name, features) -> bindings.registry()
                        .enumConstant(name)
                        .ifPresent(format ->
                                formats.put((int) format.value(), formatProperties(writer, Json.object(features)))));
    }

    /** A {@code VkFormatProperties2}, which holds the low half of each mask itself. */
    private static long formatProperties(StructWriter writer, Map<String, Object> features) {
        long wide = writer.write("VkFormatProperties3", features);
        return writer.write("VkFormatProperties2", Map.of("pNext", wide, "formatProperties", features));
    }

    private static Object required(Map<String, Object> json, String key, Path file) {
        Object value = json.get(key);
        if (value == null) {
            throw new IllegalArgumentException(file + " has no \"" + key + "\". Add it.");
        }
        return value;
    }

    /** For a {@code VkInstanceCreateInfo} and a {@code VkDeviceCreateInfo}; an empty one has not been created. */
    Validator validator(Map<String, Object> instanceInfo, Map<String, Object> deviceInfo) {
        return validators.computeIfAbsent(
                List.of(instanceInfo, deviceInfo), unused -> bindings.validator(describe(instanceInfo, deviceInfo)));
    }

    private Device describe(Map<String, Object> instanceInfo, Map<String, Object> deviceInfo) {
        try (Arena arena = Arena.ofConfined()) {
            StructWriter writer = StructWriter.completing(bindings.registry(), arena);
            DeviceReader reader = bindings.deviceReader().properties(properties);
            if (!instanceInfo.isEmpty()) {
                reader.instanceCreateInfo(writer.write("VkInstanceCreateInfo", instanceInfo));
            }
            if (!deviceInfo.isEmpty()) {
                reader.deviceCreateInfo(writer.write("VkDeviceCreateInfo", deviceInfo));
            }
            return reader.formatProperties2(format -> formats.getOrDefault(format, noFormatFeatures))
                    .memoryProperties(memory)
                    .queueFamilies(queueFamilies, queueFamilyCount)
                    .build();
        }
    }
}
