package dev.vkgen.tests.everyday;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.Validator;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The structs of one program, filled as tutorials and engines fill them. Members that Vulkan ignores hold stale values,
 * and ignored pointers cannot be read. Each is checked alone, and with a tracker that knows the objects before it.
 */
class EverydayInputsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void noneIsRejected(int minor) throws IOException {
        Bindings bindings = Releases.latest();
        Validator validator = bindings.validator(device(minor));
        Tracker tracker = validator.tracker();
        List<String> rejected = new ArrayList<>();
        Set<String> types = new HashSet<>();
        try (Arena arena = Arena.ofConfined()) {
            StructWriter writer = StructWriter.completing(bindings.registry(), arena);
            for (Map<String, Object> input : inputs()) {
                if (String.valueOf(input.getOrDefault("since", "1.0")).compareTo("1." + minor) > 0) {
                    continue;
                }
                String type = String.valueOf(input.get("type"));
                Struct struct = bindings.view(type, writer.write(type, Json.object(Objects.requireNonNull(input.get("value")))));
                List<Finding> findings = new ArrayList<>(validator.validate(struct).violations());
                findings.addAll(tracker.validate(struct).violations());
                findings.forEach(finding -> rejected.add(input.get("what") + ": " + finding));
                if (input.get("handle") instanceof Number handle) {
                    tracker.created(handle.longValue(), struct);
                }
                types.add(type);
            }
        }
        assertThat(rejected).isEmpty();
        assertThat(types).hasSizeGreaterThanOrEqualTo(30);
    }

    /** A device with what such a program enables at each version, and no more. */
    private static Device device(int minor) {
        Device.Builder device = Device.builder()
                .apiVersion(1, minor)
                .enable("VK_KHR_surface", "VK_KHR_swapchain", "VK_EXT_debug_utils", "samplerAnisotropy");
        if (minor >= 2) {
            device.enable(
                    "bufferDeviceAddress",
                    "timelineSemaphore",
                    "descriptorBindingPartiallyBound",
                    "descriptorBindingVariableDescriptorCount",
                    "descriptorBindingSampledImageUpdateAfterBind");
        }
        if (minor >= 3) {
            device.enable("dynamicRendering", "synchronization2");
        }
        return (minor >= 4 ? device.enable("maintenance5") : device).build();
    }

    private static List<Map<String, Object>> inputs() throws IOException {
        try (InputStream in = Objects.requireNonNull(EverydayInputsTest.class.getResourceAsStream("inputs.json"))) {
            Object inputs = Json.parse(new String(in.readAllBytes(), UTF_8)).get("inputs");
            return ((List<?>) Objects.requireNonNull(inputs)).stream().map(Json::object).toList();
        }
    }
}
