/** A driver whose commands a test writes in Java. It starts with those that make and destroy tables. */
final class ScriptedDriver {
    static final MemorySegment ALL = dev.vkgen.runtime.memory.Memory.ALL;

    final List<String> lookUps = Collections.synchronizedList(new ArrayList<>());
    final List<String> destroyed = Collections.synchronizedList(new ArrayList<>());

    private final Map<String, Long> functions = new java.util.concurrent.ConcurrentHashMap<>();
    private final java.util.concurrent.atomic.AtomicLong handles = new java.util.concurrent.atomic.AtomicLong(100);
    private final Arena arena;

    ScriptedDriver(Arena arena) {
        this.arena = arena;
        on("vkGetInstanceProcAddr", 2, words -> find("instance", words));
        on("vkGetDeviceProcAddr", 2, words -> find("device", words));
        on("vkCreateInstance", 3, words -> put(words[2], handles.incrementAndGet()));
        on("vkCreateDevice", 4, words -> put(words[3], handles.incrementAndGet()));
        on("vkDestroyInstance", 2, words -> destroyed.add("instance " + words[0]) ? 0 : 0);
        on("vkDestroyDevice", 2, words -> destroyed.add("device " + words[0]) ? 0 : 0);
    }

    ScriptedDriver on(String name, int words, dev.vkgen.runtime.call.Upcalls.Target command) {
        functions.put(
                name,
                dev.vkgen.runtime.call.Upcalls.function(arena, words, command).address());
        return this;
    }

    /** Adds the queries from which checked commands describe a device. */
    ScriptedDriver describable() {
        return on(
                        "vkGetPhysicalDeviceProperties",
                        2,
                        words -> VkPhysicalDeviceProperties.at(words[1])
                                .apiVersion(VK_API_VERSION_1_3)
                                .apiVersion())
                .on("vkGetPhysicalDeviceProperties2", 2, words -> 0)
                .on("vkGetPhysicalDeviceFormatProperties", 3, words -> 0)
                .on("vkGetPhysicalDeviceFormatProperties2", 3, words -> 0)
                .on(
                        "vkGetPhysicalDeviceMemoryProperties",
                        2,
                        words -> VkPhysicalDeviceMemoryProperties.at(words[1])
                                .memoryTypeCount(1)
                                .memoryHeapCount(1)
                                .memoryTypeCount())
                .on("vkGetPhysicalDeviceQueueFamilyProperties", 3, words -> {
                    ALL.set(JAVA_INT, words[1], 1);
                    return words[2] == 0
                            ? 0
                            : VkQueueFamilyProperties.at(words[2])
                                    .queueFlags(VK_QUEUE_GRAPHICS_BIT)
                                    .queueCount(1)
                                    .queueCount();
                });
    }

    GlobalCommands load() {
        return Vulkan.load(functions.get("vkGetInstanceProcAddr"));
    }

    InstanceCommands instance() {
        return load().vkCreateInstance(VkInstanceCreateInfo.allocate(arena));
    }

    DeviceCommands device() {
        return instance().vkCreateDevice(new VkPhysicalDevice(7), VkDeviceCreateInfo.allocate(arena));
    }

    /** Writes a handle, and gives VK_SUCCESS. */
    static long put(long address, long value) {
        ALL.set(JAVA_LONG, address, value);
        return 0;
    }

    static List<Long> longs(long address, long count) {
        return Arrays.stream(ALL.asSlice(address, 8 * count).toArray(JAVA_LONG))
                .boxed()
                .toList();
    }

    private long find(String level, long[] words) {
        String name = ALL.getString(words[1]);
        lookUps.add(level + " " + words[0] + " " + name);
        return functions.getOrDefault(name, 0L);
    }
}
