package com.example;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;
import org.junit.jupiter.api.condition.OS;

/** On Linux with no screen, starts an X server for this process. */
final class VirtualDisplay {
    private VirtualDisplay() {}

    @SuppressWarnings("restricted")
    static void startIfNeeded() throws Throwable {
        if (!OS.LINUX.isCurrentOs() || System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
            return;
        }
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "800x600x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
        String number = server.inputReader().readLine();
        assertNotNull(number, "Xvfb did not start.");

        // GLFW reads the C environment, which Java has no method to change.
        Linker linker = Linker.nativeLinker();
        MethodHandle setenv = linker.downcallHandle(
                linker.defaultLookup().find("setenv").orElseThrow(),
                FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS, JAVA_INT));
        try (Arena arena = Arena.ofConfined()) {
            assertEquals(
                    0, (int) setenv.invokeExact(arena.allocateFrom("DISPLAY"), arena.allocateFrom(":" + number), 1));
        }
    }
}
