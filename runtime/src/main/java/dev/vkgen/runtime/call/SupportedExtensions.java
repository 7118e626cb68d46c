package dev.vkgen.runtime.call;

import static java.util.Objects.requireNonNull;

import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;
import java.util.HashSet;
import java.util.Set;

/** Asks a physical device for the names of its extensions. */
public final class SupportedExtensions {
    private SupportedExtensions() {}

    /** Takes the dispatch of the physical device's instance. */
    public static Set<String> of(CommandSet commands, Dispatch instance, long physicalDevice) {
        CommandInfo enumerate = requireNonNull(commands.find("vkEnumerateDeviceExtensionProperties"));
        StructType type = requireNonNull(commands.catalog().struct("VkExtensionProperties"));
        Field name = requireNonNull(type.field("extensionName"));
        Set<String> names = new HashSet<>();
        try (CallStack stack = CallStack.push()) {
            long count = stack.reserve(1, Integer.BYTES);
            instance.call(
                    enumerate,
                    stack.arguments()
                            .add(physicalDevice)
                            .add(0)
                            .add(count)
                            .add(0)
                            .slots());
            long all = stack.reserve(Memory.uint32(count), type.size());
            instance.call(
                    enumerate,
                    stack.arguments()
                            .add(physicalDevice)
                            .add(0)
                            .add(count)
                            .add(all)
                            .slots());
            for (long i = 0; i < Memory.uint32(count); i++) {
                names.add(Memory.string(all + i * type.size() + name.offset(), type.size()));
            }
        }
        return names;
    }
}
