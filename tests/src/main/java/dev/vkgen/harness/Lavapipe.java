package dev.vkgen.harness;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Version;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A real device on Mesa's CPU driver, with or without the Khronos validation layer. For one thread at a time. A bad
 * render pass can crash the process, with the layer too.
 */
public final class Lavapipe implements AutoCloseable {
    private static final String LAYER = "VK_LAYER_KHRONOS_validation";

    private final Arena arena = Arena.ofShared();
    private final MemorySegment out = arena.allocate(JAVA_LONG);
    private final List<String> errors = new ArrayList<>();
    private final Registry registry;
    private final StructWriter writer;
    private final long instanceInfo;
    private final long deviceInfo;
    private final long instance;
    private final long messenger;
    private final long physicalDevice;
    private final long device;
    private final MemorySegment create1;
    private final MemorySegment create2;
    private final MemorySegment destroy;

    /**
     * What the program turns on.
     *
     * @param minorVersion of Vulkan 1; before 1.2 the extensions must have {@code VK_KHR_create_renderpass2}
     * @param extensions of the device
     */
    public record Setup(int minorVersion, List<String> extensions, List<String> features) {}

    /**
     * Creates an instance and a device. The registry gives the layouts of the structs.
     *
     * @throws IllegalStateException if the loader, the driver or the layer is missing, or refuses the setup
     */
    public Lavapipe(Registry registry, Setup setup, boolean withLayer) {
        this.registry = registry;
        writer = StructWriter.completing(registry, arena);
        instanceInfo = writer.write(
                "VkInstanceCreateInfo",
                Map.of(
                        "pApplicationInfo", Map.of("apiVersion", 1 << 22 | setup.minorVersion() << 12),
                        "ppEnabledLayerNames", withLayer ? List.of(LAYER) : List.of(),
                        "ppEnabledExtensionNames", List.of("VK_KHR_surface", "VK_EXT_debug_utils")));
        instance = created(0, "vkCreateInstance", instanceInfo, 0, out.address());
        messenger = created(instance, "vkCreateDebugUtilsMessengerEXT", instance, messengerInfo(), 0, out.address());
        physicalDevice = findDriver();
        deviceInfo = writer.write(
                "VkDeviceCreateInfo",
                Map.of(
                        "pNext", featureChain(setup.features()),
                        "pQueueCreateInfos", List.of(Map.of("pQueuePriorities", List.of(1))),
                        "ppEnabledExtensionNames", setup.extensions()));
        device = created(instance, "vkCreateDevice", physicalDevice, deviceInfo, 0, out.address());
        create1 = deviceCommand("vkCreateRenderPass");
        create2 = deviceCommand(setup.minorVersion() < 2 ? "vkCreateRenderPass2KHR" : "vkCreateRenderPass2");
        destroy = deviceCommand("vkDestroyRenderPass");
    }

    /**
     * The release of the installed layer; empty if there is none.
     *
     * @throws IllegalStateException if the loader is missing
     */
    public static Optional<Version> layerVersion(Registry registry) {
        try (Arena scratch = Arena.ofConfined()) {
            int size = registry.struct("VkLayerProperties").orElseThrow().size();
            MemorySegment count = scratch.allocate(JAVA_INT);
            Loader.check(0, "vkEnumerateInstanceLayerProperties", count.address(), 0);
            long layers = scratch.allocate((long) size * count.get(JAVA_INT, 0), Long.BYTES)
                    .address();
            Loader.check(0, "vkEnumerateInstanceLayerProperties", count.address(), layers);
            for (int i = 0; i < count.get(JAVA_INT, 0); i++) {
                long layer = layers + (long) i * size;
                if (Memory.string(layer, size).equals(LAYER)) {
                    int packed = Memory.int32(layer + offset(registry, "VkLayerProperties", "specVersion"));
                    return Optional.of(new Version(packed >>> 22, (packed >>> 12) & 0x3FF, packed & 0xFFF));
                }
            }
            return Optional.empty();
        }
    }

    /** Creates and destroys the pass of a {@code VkRenderPassCreateInfo}, and says whether it was created. */
    public boolean createAndDestroy(long info) {
        return createAndDestroy(create1, info);
    }

    /** The same for a {@code VkRenderPassCreateInfo2}. */
    public boolean createAndDestroy2(long info) {
        return createAndDestroy(create2, info);
    }

    /** The ids of the errors since the last call. The layer keeps a call with an error from the driver. */
    public List<String> takeErrors() {
        List<String> taken = List.copyOf(errors);
        errors.clear();
        return taken;
    }

    /**
     * Describes the device from the structs that created it and from what the driver reports. It asks for every
     * property of the release, which the layer would refuse, so use a device without the layer.
     */
    public Device describe(DeviceReader reader) {
        Object chain = 0;
        for (String struct : registry.extendedBy("VkPhysicalDeviceProperties2")) {
            chain = Map.of("$type", struct, "pNext", chain);
        }
        long properties = writer.write("VkPhysicalDeviceProperties2", Map.of("pNext", chain));
        Loader.call(instance, "vkGetPhysicalDeviceProperties2", physicalDevice, properties);
        return reader.instanceCreateInfo(instanceInfo)
                .deviceCreateInfo(deviceInfo)
                .properties(properties)
                .formats(this::formatFeatures)
                .build();
    }

    @Override
    public void close() {
        Loader.call(instance, "vkDestroyDevice", device, 0);
        Loader.call(instance, "vkDestroyDebugUtilsMessengerEXT", instance, messenger, 0);
        Loader.call(instance, "vkDestroyInstance", instance, 0);
        arena.close();
    }

    private boolean createAndDestroy(MemorySegment create, long info) {
        boolean created = Loader.call(create, device, info, 0, out.address()) == 0;
        if (created) {
            Loader.call(destroy, device, out.get(JAVA_LONG, 0), 0, 0);
        }
        return created;
    }

    private long created(long owner, String command, long... arguments) {
        try {
            Loader.check(owner, command, arguments);
        } catch (IllegalStateException e) {
            throw errors.isEmpty() ? e : new IllegalStateException(e.getMessage() + " " + errors, e);
        }
        return out.get(JAVA_LONG, 0);
    }

    @SuppressWarnings("restricted")
    private long messengerInfo() {
        FunctionDescriptor shape = FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT, JAVA_LONG, JAVA_LONG);
        MethodHandle callback;
        try {
            callback = MethodHandles.lookup().bind(this, "onError", MethodType.methodType(int.class, long.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("onError", e);
        }
        callback = MethodHandles.dropArguments(callback, 1, long.class);
        callback = MethodHandles.dropArguments(callback, 0, int.class, int.class);
        return writer.write(
                "VkDebugUtilsMessengerCreateInfoEXT",
                Map.of(
                        "messageSeverity", "VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT",
                        "messageType", "VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT",
                        "pfnUserCallback",
                                Linker.nativeLinker()
                                        .upcallStub(callback, shape, arena)
                                        .address()));
    }

    /** Returning true tells the layer to skip the call. */
    @SuppressWarnings("UnusedMethod") // The layer calls it.
    private int onError(long data) {
        long id = Memory.int64(data + offset(registry, "VkDebugUtilsMessengerCallbackDataEXT", "pMessageIdName"));
        errors.add(id == 0 ? "UNNAMED" : Memory.string(id, Memory.MAX_STRING));
        return 1;
    }

    private long findDriver() {
        MemorySegment count = arena.allocate(JAVA_INT);
        Loader.check(instance, "vkEnumeratePhysicalDevices", instance, count.address(), 0);
        MemorySegment devices = arena.allocate(JAVA_LONG, count.get(JAVA_INT, 0));
        Loader.check(instance, "vkEnumeratePhysicalDevices", instance, count.address(), devices.address());
        long properties = writer.write("VkPhysicalDeviceProperties", Map.of());
        long name = properties + offset(registry, "VkPhysicalDeviceProperties", "deviceName");
        for (long candidate : devices.toArray(JAVA_LONG)) {
            Loader.call(instance, "vkGetPhysicalDeviceProperties", candidate, properties);
            if (Memory.string(name, Memory.MAX_STRING).startsWith("llvmpipe")) {
                return candidate;
            }
        }
        throw new IllegalStateException("The lavapipe driver is not installed.");
    }

    /** A feature's own struct serves in every version, unlike those that gather the features of one. */
    private Map<String, Object> featureChain(List<String> features) {
        Map<String, Map<String, Object>> structs = new TreeMap<>();
        for (String name : features) {
            DeviceField feature = registry.features().stream()
                    .filter(field ->
                            field.name().equals(name) && !field.struct().matches(".*Vulkan\\d+Features"))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(name + " has no feature struct of its own."));
            structs.computeIfAbsent(feature.struct(), struct -> new HashMap<>(Map.of("$type", struct)))
                    .put(name, true);
        }
        Map<String, Object> core = structs.remove("VkPhysicalDeviceFeatures");
        Object chain = 0;
        for (Map<String, Object> struct : structs.values()) {
            struct.put("pNext", chain);
            chain = struct;
        }
        return Map.of("$type", "VkPhysicalDeviceFeatures2", "pNext", chain, "features", core == null ? Map.of() : core);
    }

    private long formatFeatures(int format) {
        String struct = "VkFormatProperties3";
        long features = writer.write(struct, Map.of());
        long head = writer.write("VkFormatProperties2", Map.of("pNext", features));
        Loader.call(instance, "vkGetPhysicalDeviceFormatProperties2", physicalDevice, format, head);
        return Memory.int64(features + offset(registry, struct, "linearTilingFeatures"))
                | Memory.int64(features + offset(registry, struct, "optimalTilingFeatures"));
    }

    /** The handle of the device. */
    public long device() {
        return device;
    }

    /** Straight into the layer or the driver, past the loader's trampoline. */
    public MemorySegment deviceCommand(String name) {
        return Loader.lookUp(Loader.address(instance, "vkGetDeviceProcAddr"), device, name);
    }

    private static int offset(Registry registry, String struct, String member) {
        return registry.struct(struct)
                .flatMap(type -> type.member(member))
                .orElseThrow()
                .offset();
    }
}
