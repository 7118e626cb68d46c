package dev.vkgen.runtime.intercept;

import static java.util.Objects.requireNonNull;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.call.CallStack;
import dev.vkgen.runtime.call.CommandSet;
import dev.vkgen.runtime.call.Dispatch;
import dev.vkgen.runtime.call.NativeStruct;
import dev.vkgen.runtime.device.DeviceChains;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Extenders;
import dev.vkgen.runtime.support.StructType;
import java.util.List;

/**
 * Describes a new device by asking its driver. It asks only what the program itself may ask, so that a validation layer
 * beneath has nothing to say of it.
 */
final class DeviceQueries {
    private static final List<String> CHAINED_QUERIES =
            List.of("VK_VERSION_1_1", "VK_KHR_get_physical_device_properties2");

    private final CommandSet commands;
    private final Catalog catalog;
    private final Dispatch driver;
    private final long physicalDevice;
    private final Device instance;

    /** Takes the dispatch of the instance, and the version and extensions that it enables. */
    DeviceQueries(CommandSet commands, Dispatch driver, long physicalDevice, Device instance) {
        this.commands = commands;
        this.driver = driver;
        this.physicalDevice = physicalDevice;
        this.instance = instance;
        catalog = commands.catalog();
    }

    Device describe(long deviceCreateInfo) {
        try (CallStack stack = CallStack.push()) {
            NativeStruct properties = reserve(stack, "VkPhysicalDeviceProperties2");
            ask("vkGetPhysicalDeviceProperties", properties.struct("properties").address(), 0);
            DeviceReader reader = DeviceChains.lenient(catalog)
                    .instanceCreateInfo(instanceCreateInfo(stack))
                    .deviceCreateInfo(deviceCreateInfo)
                    .properties(properties.address());
            DeviceState enabled = new DeviceState(catalog, reader.build());
            if (enabled.providesAny(CHAINED_QUERIES)) {
                chainAll(stack, properties, enabled);
                ask("vkGetPhysicalDeviceProperties2", properties.address(), 0);
                reader.properties(properties.address());
                readFormats(stack, reader, enabled);
            } else {
                long format = reserve(stack, "VkFormatProperties").address();
                reader.formatProperties(value -> askFormat("vkGetPhysicalDeviceFormatProperties", value, format));
            }
            long memory = reserve(stack, "VkPhysicalDeviceMemoryProperties").address();
            ask("vkGetPhysicalDeviceMemoryProperties", memory, 0);
            readQueueFamilies(stack, reader);
            return reader.memoryProperties(memory).build();
        }
    }

    private void readFormats(CallStack stack, DeviceReader reader, DeviceState enabled) {
        NativeStruct format = reserve(stack, "VkFormatProperties2");
        chain(stack, format, "VkFormatProperties3KHR", enabled);
        reader.formatProperties2(value -> askFormat("vkGetPhysicalDeviceFormatProperties2", value, format.address()));
    }

    private void readQueueFamilies(CallStack stack, DeviceReader reader) {
        long count = stack.reserve(1, Integer.BYTES);
        ask("vkGetPhysicalDeviceQueueFamilyProperties", count, 0);
        int size = requireNonNull(catalog.struct("VkQueueFamilyProperties")).size();
        long families = stack.reserve(Memory.uint32(count), size);
        ask("vkGetPhysicalDeviceQueueFamilyProperties", count, families);
        reader.queueFamilies(families, Memory.int32(count));
    }

    /** The program's own is gone by now. */
    private long instanceCreateInfo(CallStack stack) {
        Device.ApiVersion version = instance.apiVersion().orElseThrow();
        NativeStruct application =
                reserve(stack, "VkApplicationInfo").write("apiVersion", NativeStruct.packed(version));
        long names = stack.reserve(instance.extensions().size(), Long.BYTES);
        long slot = names;
        for (String extension : instance.extensions()) {
            CallStack.putLong(slot, stack.copy(extension));
            slot += Long.BYTES;
        }
        return reserve(stack, "VkInstanceCreateInfo")
                .point("pApplicationInfo", application.address())
                .write("enabledExtensionCount", instance.extensions().size())
                .point("ppEnabledExtensionNames", names)
                .address();
    }

    private void chainAll(CallStack stack, NativeStruct head, DeviceState enabled) {
        Extenders extenders = head.type().extenders();
        for (int i = 0; i < extenders.size(); i++) {
            chain(stack, head, extenders.name(i), enabled);
        }
    }

    /** Adds a struct to a chain if it was generated and the device has it. */
    private void chain(CallStack stack, NativeStruct head, String struct, DeviceState enabled) {
        StructType type = catalog.struct(struct);
        if (type != null && enabled.missingProviders(type).isEmpty()) {
            head.point(
                    "pNext",
                    reserve(stack, struct).point("pNext", head.read("pNext")).address());
        }
    }

    private NativeStruct reserve(CallStack stack, String struct) {
        return NativeStruct.reserve(stack, requireNonNull(catalog.struct(struct), struct));
    }

    private long askFormat(String query, int format, long answer) {
        ask(query, format, answer);
        return answer;
    }

    private void ask(String query, long second, long third) {
        try (CallStack stack = CallStack.push()) {
            long slots =
                    stack.arguments().add(physicalDevice).add(second).add(third).slots();
            driver.call(requireNonNull(commands.find(query), query), slots);
        }
    }
}
