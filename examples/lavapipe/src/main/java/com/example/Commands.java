package com.example;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import com.example.vk.VkResult;
import dev.vkgen.runtime.Struct;
import dev.vkgen.runtime.StructArray;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.Arrays;

/**
 * Calls Vulkan commands by name. An argument is an int, a long (also for handles), a struct, an array of structs or a
 * segment. That is brief and slow: a renderer would keep one method handle for each command.
 */
final class Commands {
    private static final SymbolLookup LOADER = SymbolLookup.libraryLookup(loaderName(), Arena.global());

    private final long instance;

    /** The commands of an instance, or with 0 those that need none. */
    Commands(long instance) {
        this.instance = instance;
    }

    /** For a command that returns nothing. */
    void run(String command, Object... arguments) {
        call(address(command), null, arguments);
    }

    /** For a command that returns a {@code VkResult}. */
    void check(String command, Object... arguments) {
        int result = (int) call(address(command), JAVA_INT, arguments);
        if (result < 0) {
            throw new IllegalStateException(command + " failed with " + VkResult.of(result));
        }
    }

    /** For a command that also hands out a handle through one more argument. */
    long create(String command, Object... arguments) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment handle = arena.allocate(JAVA_LONG);
            Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
            all[arguments.length] = handle;
            check(command, all);
            return handle.get(JAVA_LONG, 0);
        }
    }

    private MemorySegment address(String command) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment lookUp = LOADER.find("vkGetInstanceProcAddr").orElseThrow();
            var address = (MemorySegment) call(lookUp, ADDRESS, instance, arena.allocateFrom(command));
            if (address.address() == 0) {
                throw new IllegalStateException("The driver has no " + command);
            }
            return address;
        }
    }

    private static Object call(MemorySegment function, MemoryLayout result, Object... arguments) {
        Object[] values = Arrays.stream(arguments).map(Commands::value).toArray();
        MemoryLayout[] layouts = Arrays.stream(values).map(Commands::layout).toArray(MemoryLayout[]::new);
        var descriptor = result == null ? FunctionDescriptor.ofVoid(layouts) : FunctionDescriptor.of(result, layouts);
        try {
            return Linker.nativeLinker().downcallHandle(function, descriptor).invokeWithArguments(values);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object value(Object argument) {
        return switch (argument) {
            case Struct struct -> struct.segment();
            case StructArray<?> array -> array.segment();
            default -> argument;
        };
    }

    private static MemoryLayout layout(Object value) {
        return value instanceof Integer ? JAVA_INT : value instanceof Long ? JAVA_LONG : ADDRESS;
    }

    private static String loaderName() {
        String system = System.getProperty("os.name");
        return system.startsWith("Windows")
                ? "vulkan-1"
                : system.startsWith("Mac") ? "libvulkan.1.dylib" : "libvulkan.so.1";
    }
}
