package dev.vkgen.runtime.dryrun;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.call.NativeStruct;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.Formats;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers the queries of a physical device as the least device that meets a description would. Where that has no
 * memory types or queue families, there is one of each that can do everything.
 */
final class DryPhysicalDevice {
    private static final long HEAP_SIZE = 1L << 32;
    private static final List<String> TILINGS =
            List.of("linearTilingFeatures", "optimalTilingFeatures", "bufferFeatures");

    private final DeviceState state;
    private final Device device;
    private final DryProperties properties;

    DryPhysicalDevice(DeviceState state) {
        this.state = state;
        device = state.device;
        properties = new DryProperties(state);
    }

    static int memoryTypeCount(Device device) {
        return Math.max(1, device.memoryTypes().size());
    }

    /** Takes the command's name without its vendor. Null if it is none of these. */
    @Nullable
    Answer answer(String command) {
        return switch (command) {
            case "vkEnumeratePhysicalDevices" ->
                call -> Answer.enumerate(
                        call,
                        "pPhysicalDeviceCount",
                        "pPhysicalDevices",
                        1,
                        i -> call.write("pPhysicalDevices", DryDriver.PHYSICAL_DEVICE));
            case "vkEnumerateDeviceExtensionProperties" -> this::extensions;
            case "vkGetPhysicalDeviceMemoryProperties", "vkGetPhysicalDeviceMemoryProperties2" ->
                call -> fillUnchained(call, call.struct("pMemoryProperties"), this::memory);
            case "vkGetPhysicalDeviceQueueFamilyProperties", "vkGetPhysicalDeviceQueueFamilyProperties2" ->
                this::queueFamilies;
            case "vkGetPhysicalDeviceFormatProperties", "vkGetPhysicalDeviceFormatProperties2" -> this::format;
            case "vkGetPhysicalDeviceFeatures", "vkGetPhysicalDeviceFeatures2" ->
                call -> properties.features(call.struct("pFeatures"));
            case "vkGetPhysicalDeviceProperties", "vkGetPhysicalDeviceProperties2" ->
                call -> properties.properties(call.struct("pProperties"));
            default -> null;
        };
    }

    private long extensions(NativeStruct call) {
        List<String> names = call.read("pLayerName") == 0 ? List.copyOf(device.extensions()) : List.of();
        return Answer.enumerate(
                call,
                "pPropertyCount",
                "pProperties",
                names.size(),
                i -> call.struct("pProperties", i).write("specVersion", 1).write("extensionName", names.get(i)));
    }

    private void memory(NativeStruct answer) {
        List<Device.MemoryType> types = device.memoryTypes();
        List<Device.MemoryHeap> heaps = device.memoryHeaps();
        if (types.isEmpty()) {
            NativeStruct type = answer.struct("memoryTypes");
            int flags = 0;
            for (String property : List.of("DEVICE_LOCAL", "HOST_VISIBLE", "HOST_COHERENT", "HOST_CACHED")) {
                flags |= (int) type.constant("propertyFlags", "VK_MEMORY_PROPERTY_" + property + "_BIT");
            }
            int local = (int) answer.struct("memoryHeaps").constant("flags", "VK_MEMORY_HEAP_DEVICE_LOCAL_BIT");
            types = List.of(new Device.MemoryType(flags, 0));
            heaps = List.of(new Device.MemoryHeap(HEAP_SIZE, local));
        }
        // An inline array has no more elements than its capacity, whatever its count says.
        answer.write("memoryTypeCount", types.size()).write("memoryHeapCount", heaps.size());
        for (int i = 0; i < Math.min(types.size(), answer.count(answer.field("memoryTypes"))); i++) {
            answer.struct("memoryTypes", i)
                    .write("propertyFlags", types.get(i).propertyFlags())
                    .write("heapIndex", types.get(i).heapIndex());
        }
        for (int i = 0; i < Math.min(heaps.size(), answer.count(answer.field("memoryHeaps"))); i++) {
            answer.struct("memoryHeaps", i)
                    .write("size", heaps.get(i).size())
                    .write("flags", heaps.get(i).flags());
        }
    }

    private long queueFamilies(NativeStruct call) {
        String array = "pQueueFamilyProperties";
        return Answer.enumerate(
                call,
                "pQueueFamilyPropertyCount",
                array,
                Math.max(1, device.queueFamilies().size()),
                i -> fillUnchained(call, call.struct(array, i), answer -> queueFamily(answer, i)));
    }

    private void queueFamily(NativeStruct answer, int index) {
        int flags = 0;
        for (String work : List.of("GRAPHICS", "COMPUTE", "TRANSFER")) {
            flags |= (int) answer.constant("queueFlags", "VK_QUEUE_" + work + "_BIT");
        }
        Device.QueueFamily family = device.queueFamilies().isEmpty()
                ? new Device.QueueFamily(flags, 1, 0, 1, 1, 1)
                : device.queueFamilies().get(index);
        answer.write("queueFlags", family.queueFlags())
                .write("queueCount", family.queueCount())
                .write("timestampValidBits", family.timestampValidBits())
                .struct("minImageTransferGranularity")
                .write("width", family.granularityWidth())
                .write("height", family.granularityHeight())
                .write("depth", family.granularityDepth());
    }

    private long format(NativeStruct call) {
        int index = Formats.of(state.catalog).indexOf((int) call.read("format"));
        NativeStruct answer = call.struct("pFormatProperties");
        for (NativeStruct chained : answer.chain()) {
            if (chained.type().field(TILINGS.getFirst()) == null) {
                throw Answer.refusal(
                        call,
                        "only a driver can fill the chained " + chained.type().name());
            }
            format(chained, index);
        }
        format(core(answer), index);
        return Answer.SUCCESS;
    }

    private void format(NativeStruct answer, int index) {
        for (int tiling = 0; tiling < TILINGS.size(); tiling++) {
            Field member = answer.field(TILINGS.get(tiling));
            long features = state.formats().present(index, tiling);
            answer.write(member, 0, member.stride() == Long.BYTES ? features : features & Integer.MAX_VALUE);
        }
    }

    private static long fillUnchained(NativeStruct call, NativeStruct answer, Consumer<NativeStruct> filler) {
        List<NativeStruct> chain = answer.chain();
        if (!chain.isEmpty()) {
            throw Answer.refusal(
                    call,
                    "only a driver can fill the chained "
                            + chain.getFirst().type().name());
        }
        filler.accept(core(answer));
        return Answer.SUCCESS;
    }

    /** The struct of Vulkan 1.0, which its successor embeds after {@code pNext}. */
    static NativeStruct core(NativeStruct answer) {
        return answer.type().hasChain()
                ? answer.struct(answer.type().fields().getLast().name())
                : answer;
    }
}
