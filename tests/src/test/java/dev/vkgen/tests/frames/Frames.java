package dev.vkgen.tests.frames;

import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plays scripts with no driver, on the device and at the release that their words ask for. */
final class Frames {
    private static final Map<String, Bindings> BINDINGS = new HashMap<>();
    private static final Map<String, Player> PLAYERS = new HashMap<>();
    private static final Map<List<String>, Validator> VALIDATORS = new HashMap<>();

    /** All that the cases of an earlier release need. */
    private static final List<String> EARLY_SELECTION = List.of(
            "vkCreateImage",
            "vkAllocateMemory",
            "vkBindImageMemory",
            "vkCreateImageView",
            "vkCreateRenderPass2",
            "vkCreateFramebuffer",
            "vkCreateCommandPool",
            "vkAllocateCommandBuffers",
            "vkBeginCommandBuffer",
            "vkEndCommandBuffer",
            "vkCmdBeginRenderPass",
            "vkCmdEndRenderPass",
            "vkCmdBeginRendering",
            "vkCmdEndRendering",
            "VkRenderingFragmentDensityMapAttachmentInfoEXT",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR",
            "VkRenderPassStripeBeginInfoARM",
            "VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM");

    private Frames() {}

    static synchronized List<Player.Played> play(String words) {
        Script script = new Script(words);
        String release = script.deviceWords().stream()
                .filter(word -> word.startsWith("release:"))
                .map(word -> word.substring("release:".length()))
                .findFirst()
                .orElse(Releases.LATEST);
        Bindings bindings = BINDINGS.computeIfAbsent(release, Frames::compile);
        Validator validator =
                VALIDATORS.computeIfAbsent(script.deviceWords(), device -> bindings.validator(device(device)));
        return PLAYERS.computeIfAbsent(release, unused -> new Player(bindings.registry()))
                .play(script, validator.trackerOfEveryCall());
    }

    static List<Finding> violations(String words) {
        return play(words).stream()
                .flatMap(played -> played.report().violations().stream())
                .toList();
    }

    private static Bindings compile(String release) {
        return release.equals(Releases.LATEST)
                ? Releases.latest()
                : Bindings.of(
                        Selection.of(Shared.registry(release), EARLY_SELECTION, true),
                        GeneratorOptions.of(Bindings.PACKAGE).withCommands(true));
    }

    /** Its second queue family has no graphics, and its second memory type is tile memory. */
    private static Device device(List<String> words) {
        Device.Builder device = Device.builder()
                .apiVersion(1, 3)
                .enable("dynamicRendering", "imagelessFramebuffer", "multiview")
                .queueFamilies(
                        List.of(new Device.QueueFamily(0x7, 1, 0, 1, 1, 1), new Device.QueueFamily(0x6, 1, 0, 1, 1, 1)))
                .memory(
                        List.of(new Device.MemoryType(0x1, 0), new Device.MemoryType(0x1, 1)),
                        List.of(new Device.MemoryHeap(1 << 30, 0x1), new Device.MemoryHeap(1 << 30, 0x9)));
        for (String word : words) {
            String[] parts = word.split("[:=]", -1);
            switch (parts[0]) {
                case "release" -> {}
                case "version" -> device.apiVersion(1, Integer.parseInt(parts[1].substring("1.".length())));
                case "format" -> device.format(parts[1], Long.parseLong(parts[2]));
                case "limit" -> device.limit(parts[1], Long.parseLong(parts[2]));
                default -> {
                    if (word.startsWith("+")) {
                        device.enable(word.substring(1));
                    } else {
                        device.disable(word.substring(1));
                    }
                }
            }
        }
        return device.build();
    }
}
