package dev.vkgen.harness;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/**
 * Calls commands through the system's Vulkan loader. On 64-bit targets up to four integers or pointers travel in
 * registers, as the result does, so one signature serves all the commands that {@link Lavapipe} needs.
 */
@SuppressWarnings("restricted")
final class Loader {
    private static final String LIBRARY = "libvulkan.so.1";
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private Loader() {}

    /** Calls a command of an instance, or with 0 a global one, and throws unless it succeeds. */
    static void check(long instance, String command, long... arguments) {
        int result = call(instance, command, arguments);
        if (result != 0) {
            throw new IllegalStateException(command + " failed with VkResult " + result + ".");
        }
    }

    static int call(long instance, String command, long... arguments) {
        long[] four = Arrays.copyOf(arguments, 4);
        return call(address(instance, command), four[0], four[1], four[2], four[3]);
    }

    /** The result means nothing for a command that has none. */
    static int call(MemorySegment command, long first, long second, long third, long fourth) {
        return (int) invoke(command, first, second, third, fourth);
    }

    static MemorySegment address(long instance, String command) {
        SymbolLookup library;
        try {
            library = SymbolLookup.libraryLookup(LIBRARY, Arena.global());
        } catch (IllegalArgumentException e) {
            throw new IllegalStateException("The Vulkan loader, " + LIBRARY + ", is not installed.", e);
        }
        return lookUp(library.find("vkGetInstanceProcAddr").orElseThrow(), instance, command);
    }

    /** Asks {@code vkGetInstanceProcAddr} or {@code vkGetDeviceProcAddr}. */
    static MemorySegment lookUp(MemorySegment getProcAddr, long owner, String command) {
        try (Arena arena = Arena.ofConfined()) {
            long address =
                    invoke(getProcAddr, owner, arena.allocateFrom(command).address(), 0, 0);
            if (address == 0) {
                throw new IllegalStateException("Nothing that is enabled provides " + command + ".");
            }
            return MemorySegment.ofAddress(address);
        }
    }

    private static long invoke(MemorySegment command, long first, long second, long third, long fourth) {
        try {
            return (long) CALL.invokeExact(command, first, second, third, fourth);
        } catch (Throwable e) {
            throw new LinkageError("A downcall threw", e);
        }
    }
}
