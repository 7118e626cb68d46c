package dev.vkgen.tests.devices;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.DeviceReader;
import java.lang.foreign.Arena;

/** Writes the structs that describe a device, none of which the bindings have a class for. */
record Chains(Bindings bindings, Arena arena) {
    static int version(int major, int minor) {
        return major << 22 | minor << 12 | 77;
    }

    DeviceReader reader() {
        try {
            return (DeviceReader)
                    bindings.load("Vulkan").getMethod("deviceReader").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.toString(), e);
        }
    }

    long write(String struct, String json) {
        return StructWriter.completing(bindings.registry(), arena).write(struct, Json.parse(json));
    }

    long instance(int major, int minor) {
        return write("VkInstanceCreateInfo", "{pApplicationInfo: {apiVersion: " + version(major, minor) + "}}");
    }

    long device(String json) {
        return write("VkDeviceCreateInfo", json);
    }

    /** The properties of a device of version 1.{@code minor}, followed by a struct or an address. */
    long properties(int minor, Object next) {
        return write(
                "VkPhysicalDeviceProperties2",
                "{properties: {apiVersion: " + version(1, minor) + "}, pNext: " + next + "}");
    }
}
