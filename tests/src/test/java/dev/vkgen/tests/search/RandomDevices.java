package dev.vkgen.tests.search;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Device.FormatFeatures;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Registry;
import java.util.List;
import java.util.stream.Stream;

/** Devices with small limits, on which most is enabled, but what a rule names is as likely off as on. */
final class RandomDevices {
    private static final List<Long> LIMITS = List.of(0L, 0L, 1L, 1L, 2L, 3L, 4L, 8L, 16L, 256L);

    private RandomDevices() {}

    static Device make(Registry registry, RuleWords words, Draws draws) {
        Device.Builder device = Device.builder().apiVersion(1, draws.chance(0.6) ? 4 : draws.below(4));
        double featuresOn = draws.oneOf(List.of(1.0, 1.0, 0.5, 0.0));
        double extensionsOn = draws.oneOf(List.of(1.0, 1.0, 1.0, 0.5));
        for (Extension extension : registry.extensions()) {
            if (draws.chance(words.names(extension.name()) ? 0.5 : extensionsOn)) {
                device.enable(extension.name());
            }
        }
        for (DeviceField feature : registry.features()) {
            if (draws.chance(words.names(feature.name()) ? 0.5 : featuresOn)) {
                device.enable(feature.struct() + "::" + feature.name());
            }
        }
        for (DeviceField limit : registry.limits()) {
            device.limit(limit.name(), (long) draws.oneOf(LIMITS));
        }
        Stream.concat(
                        RandomValues.FORMATS.stream(),
                        words.constantsOf("VkFormat").stream().map(value -> formatName(registry, value)))
                .forEach(format -> {
                    long features = draws.chance(0.5) ? -1L >>> 1 : draws.below(2);
                    for (Device.Tiling tiling : Device.Tiling.values()) {
                        device.format(format, tiling, FormatFeatures.exactly(features));
                    }
                });
        List<Device.MemoryType> types = Stream.generate(() -> new Device.MemoryType(draws.below(256), 0))
                .limit(3)
                .toList();
        return device.memory(types, List.of(new Device.MemoryHeap(draws.oneOf(LIMITS), draws.below(16))))
                .queueFamilies(List.of(queueFamily(draws), queueFamily(draws)))
                .build();
    }

    private static Device.QueueFamily queueFamily(Draws draws) {
        int granularity = draws.oneOf(List.of(0, 1, 4));
        int flags = draws.oneOf(List.of(0, 1, 2, 4, 7, 31, 0x7FF));
        return new Device.QueueFamily(flags, 1, 64 * draws.below(2), granularity, granularity, granularity);
    }

    private static String formatName(Registry registry, long value) {
        return registry.enumeration("VkFormat").orElseThrow().constants().stream()
                .filter(constant -> constant.value() == value)
                .findFirst()
                .orElseThrow()
                .name();
    }
}
