package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Device.FormatFeatures;
import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.memory.NextChain;
import java.util.ArrayList;
import java.util.List;

/** Reads what a driver reports of formats, memory and queues. */
final class HardwareStructs {
    private static final String MEMORY = "VkPhysicalDeviceMemoryProperties";
    private static final String FAMILY = "VkQueueFamilyProperties";
    private static final String FORMAT = "VkFormatProperties";

    /** Far more than any device has. */
    private static final int MOST_FAMILIES = 1024;

    private final DeviceStructs structs;

    HardwareStructs(DeviceStructs structs) {
        this.structs = structs;
    }

    void memory(long address, Device.Builder device) {
        structs.requireAddress(MEMORY, address);
        List<Device.MemoryType> types = new ArrayList<>();
        for (long type : elements(address, "memoryType", "VkMemoryType", MEMORY + ".memoryHeapCount")) {
            types.add(new Device.MemoryType(
                    structs.int32(type, "VkMemoryType.propertyFlags"), structs.int32(type, "VkMemoryType.heapIndex")));
        }
        List<Device.MemoryHeap> heaps = new ArrayList<>();
        for (long heap : elements(address, "memoryHeap", "VkMemoryHeap", "sizeof " + MEMORY)) {
            heaps.add(new Device.MemoryHeap(
                    structs.int64(heap, "VkMemoryHeap.size"), structs.int32(heap, "VkMemoryHeap.flags")));
        }
        device.memory(types, heaps);
    }

    /** The used part of an inline array, which lasts until the place {@code end}. */
    private List<Long> elements(long address, String array, String type, String end) {
        int count = structs.int32(address, MEMORY + "." + array + "Count");
        int start = structs.place(MEMORY + "." + array + "s");
        int size = structs.place("sizeof " + type);
        if (count < 1 || count > (structs.place(end) - start) / size) {
            throw new IllegalArgumentException("The " + MEMORY + " has not been filled: its " + array + "Count is "
                    + Integer.toUnsignedString(count) + ". Pass it to vkGetPhysicalDeviceMemoryProperties first.");
        }
        List<Long> elements = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            elements.add(address + start + i * size);
        }
        return elements;
    }

    void queueFamilies(long address, int count, Device.Builder device) {
        structs.requireAddress(FAMILY, address);
        if (count < 1 || count > MOST_FAMILIES) {
            throw new IllegalArgumentException("No device has " + Integer.toUnsignedString(count)
                    + " queue families. Give the count that vkGetPhysicalDeviceQueueFamilyProperties wrote.");
        }
        List<Device.QueueFamily> families = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            long family = address + i * structs.place("sizeof " + FAMILY);
            long extent = family + structs.place(FAMILY + ".minImageTransferGranularity");
            int queues = structs.int32(family, FAMILY + ".queueCount");
            if (queues == 0) {
                throw new IllegalArgumentException("The " + FAMILY + " " + i + " has not been filled: its queueCount"
                        + " is 0. Pass the array to vkGetPhysicalDeviceQueueFamilyProperties first.");
            }
            families.add(new Device.QueueFamily(
                    structs.int32(family, FAMILY + ".queueFlags"),
                    queues,
                    structs.int32(family, FAMILY + ".timestampValidBits"),
                    structs.int32(extent, "VkExtent3D.width"),
                    structs.int32(extent, "VkExtent3D.height"),
                    structs.int32(extent, "VkExtent3D.depth")));
        }
        device.queueFamilies(families);
    }

    private static String member(Tiling tiling) {
        return switch (tiling) {
            case LINEAR -> ".linearTilingFeatures";
            case OPTIMAL -> ".optimalTilingFeatures";
            case BUFFER -> ".bufferFeatures";
        };
    }

    /** Reads a {@code VkFormatProperties}, which has room for the first 31 features only. */
    void format(String name, long address, Device.Builder device) {
        structs.requireAddress(FORMAT, address);
        for (Tiling tiling : Tiling.values()) {
            long features = structs.int32(address, FORMAT + member(tiling)) & Integer.MAX_VALUE;
            device.format(name, tiling, new FormatFeatures(features, Integer.MAX_VALUE));
        }
    }

    /** Reads a {@code VkFormatProperties2}, and its wide twin if the driver knows that. */
    void format2(String name, long address, boolean wideIsFilled, Device.Builder device) {
        structs.chain(FORMAT + "2", address);
        String wide = FORMAT + "3";
        long link = wideIsFilled && structs.has(wide) ? NextChain.find(address, structs.place(wide)) : 0;
        if (link == 0) {
            format(name, address + structs.place(FORMAT + "2.formatProperties"), device);
            return;
        }
        for (Tiling tiling : Tiling.values()) {
            device.format(name, tiling, FormatFeatures.exactly(structs.int64(link, wide + member(tiling))));
        }
    }
}
