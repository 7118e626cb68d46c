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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The structs of one program, filled as tutorials and engines fill them. Members that Vulkan ignores hold stale values,
 * and ignored pointers cannot be read. Each is checked alone, and with a tracker that knows the objects before it.
 */
class EverydayInputsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void noneIsRejected(int minor) throws IOException {
        Validator validator = Releases.latest().validator(device(minor));
        Tracker tracker = validator.tracker();
        List<String> rejected = new ArrayList<>();
        Set<Object> types = new HashSet<>();
        try (Arena arena = Arena.ofConfined()) {
            for (Map<String, Object> input : inputs()) {
                if (String.valueOf(input.getOrDefault("since", "1.0")).compareTo("1." + minor) <= 0) {
                    Struct struct = write(input, Map.of(), arena);
                    List<Finding> findings =
                            new ArrayList<>(validator.validate(struct).violations());
                    findings.addAll(tracker.validate(struct).violations());
                    findings.forEach(finding -> rejected.add(input.get("what") + ": " + finding));
                    remember(input, struct, tracker);
                    types.add(String.valueOf(input.get("type")));
                }
            }
        }
        assertThat(rejected).isEmpty();
        assertThat(types).hasSizeGreaterThanOrEqualTo(30);
    }

    /** Each row changes some members of one input, and names the end of the id of a rule that forbids the result. */
    @ParameterizedTest
    @CsvFileSource(resources = "mistakes.txt", delimiterString = " | ", quoteCharacter = '`', maxCharsPerColumn = 512)
    void aCommonMistakeIsReported(String what, String rule, String change) throws IOException {
        Tracker tracker = Releases.latest().validator(device(4)).tracker();
        List<String> violated = new ArrayList<>();
        try (Arena arena = Arena.ofConfined()) {
            for (Map<String, Object> input : inputs()) {
                if (what.equals(input.get("what"))) {
                    tracker.validate(write(input, Json.parse(change), arena))
                            .violations()
                            .forEach(finding -> violated.add(finding.vuid()));
                    break;
                }
                remember(input, write(input, Map.of(), arena), tracker);
            }
        }
        assertThat(violated).anyMatch(vuid -> vuid.endsWith(rule));
    }

    private static Struct write(Map<String, Object> input, Map<String, Object> change, Arena arena) {
        Bindings bindings = Releases.latest();
        String type = String.valueOf(input.get("type"));
        Map<String, Object> value = new HashMap<>(Json.object(Objects.requireNonNull(input.get("value"))));
        value.putAll(change);
        return bindings.view(
                type, StructWriter.completing(bindings.registry(), arena).write(type, value));
    }

    private static void remember(Map<String, Object> input, Struct struct, Tracker tracker) {
        if (input.get("handle") instanceof Number handle) {
            tracker.created(handle.longValue(), struct);
        }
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
            return ((List<?>) Objects.requireNonNull(inputs))
                    .stream().map(Json::object).toList();
        }
    }
}
