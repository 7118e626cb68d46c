package dev.vkgen.tests.transfers;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Call;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Tracker;
import dev.vkgen.runtime.Validator;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.util.List;

/** Makes objects and records commands on a device whose queue family 0 can do all, and 1 only transfer, by 8 texels. */
final class Recorder {
    static final int GRAPHICS = 0;
    static final int TRANSFER = 1;

    private static final int MEMORY = 3;
    private static final int ONE_MEGABYTE = 1 << 20;

    private final Bindings vk = Releases.latest();
    private final StructWriter writer = StructWriter.completing(vk.registry(), Arena.ofAuto());
    private final Tracker tracker;
    private int nextHandle = 100;

    Recorder(int queueFamily) {
        Validator validator = vk.validator(Device.builder()
                .apiVersion(1, 4)
                .enable("synchronization2", "maintenance5", "textureCompressionBC", "samplerYcbcrConversion")
                .queueFamilies(
                        List.of(new Device.QueueFamily(0x7, 1, 0, 1, 1, 1), new Device.QueueFamily(0x4, 1, 0, 8, 8, 8)))
                .build());
        tracker = validator.trackerOfEveryCall();
        run(
                "vkCreateCommandPool",
                "{device: 9, pCreateInfo: {queueFamilyIndex: " + queueFamily + "}, pCommandPool: [1]}");
        run(
                "vkAllocateCommandBuffers",
                "{device: 9, pAllocateInfo: {commandPool: 1, commandBufferCount: 1}, pCommandBuffers: [2]}");
        run("vkAllocateMemory", "{device: 9, pAllocateInfo: {allocationSize: 1073741824}, pMemory: [" + MEMORY + "]}");
        run("vkBeginCommandBuffer", "{commandBuffer: 2, pBeginInfo: {}}");
    }

    /** A square image of three levels and six layers. */
    int image(String format, int side) {
        int image = create("vkCreateImage", "pImage", """
                {imageType: 1, format: 'VK_FORMAT_%s', extent: {width: %d, height: %d, depth: 1},
                 mipLevels: 3, arrayLayers: 6, samples: 1, usage: 151}""".formatted(format, side, side));
        run(
                "vkBindImageMemory",
                "{device: 9, image: %d, memory: %d, memoryOffset: %d}".formatted(image, MEMORY, image * ONE_MEGABYTE));
        return image;
    }

    /** All buffers are in one memory. */
    int buffer(int size, int offset) {
        int buffer = create("vkCreateBuffer", "pBuffer", "{size: " + size + ", usage: 3}");
        run(
                "vkBindBufferMemory",
                "{device: 9, buffer: %d, memory: %d, memoryOffset: %d}".formatted(buffer, MEMORY, offset));
        return buffer;
    }

    int create(String command, String output, String info) {
        int handle = nextHandle++;
        run(command, "{device: 9, pCreateInfo: " + info + ", " + output + ": [" + handle + "]}");
        return handle;
    }

    /** The numbers of the rules that a command breaks, between spaces. */
    String record(String command, String arguments) {
        return String.join(
                " ",
                run(command, "{commandBuffer: 2, " + arguments + "}").violations().stream()
                        .map(Finding::vuid)
                        .map(id -> id.substring(id.lastIndexOf('-') + 1))
                        .distinct()
                        .sorted()
                        .toList());
    }

    private Report run(String command, String json) {
        Call call = writer.call(tracker, vk.registry().command(command).orElseThrow(), Json.object(Json.parse(json)));
        Report report = tracker.check(call);
        tracker.record(call, 0);
        return report;
    }
}
