package dev.vkgen.bench.warm;

import com.example.vk.DeviceCommands;
import com.example.vk.VkCommandBuffer;
import com.example.vk.Vulkan;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;
import java.util.List;
import java.util.Objects;
import org.lwjgl.vulkan.VK10;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One draw, through a loader whose {@code vkCmdDraw} is an empty C function. Both bindings load that library. */
public class Draws {
    /** The system property that tells LWJGL which library to load. */
    public static final String LIBRARY = "org.lwjgl.vulkan.libname";

    @Benchmark
    public void generated(Generated state) {
        state.device.vkCmdDraw(state.commands, 3, 1, 0, 0);
    }

    @Benchmark
    public void lwjgl(Lwjgl state) {
        VK10.vkCmdDraw(state.commands, 3, 1, 0, 0);
    }

    @SuppressWarnings("restricted")
    private static Scene scene() {
        var library = SymbolLookup.libraryLookup(Objects.requireNonNull(System.getProperty(LIBRARY)), Arena.global());
        return new Scene(
                Vulkan.load(library.find("vkGetInstanceProcAddr").orElseThrow().address()), List.of(), 1);
    }

    /** Generated commands. */
    @State(Scope.Thread)
    public static class Generated {
        private final Scene scene = scene();
        private final DeviceCommands device = scene.device;
        private final VkCommandBuffer commands = scene.commands;
    }

    /** LWJGL's. */
    @State(Scope.Thread)
    public static class Lwjgl {
        private final org.lwjgl.vulkan.VkCommandBuffer commands = LwjglFrames.commandsOf(scene());
    }
}
