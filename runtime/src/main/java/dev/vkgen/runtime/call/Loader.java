package dev.vkgen.runtime.call;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the platform's Vulkan loader. */
public final class Loader {
    private Loader() {}

    /**
     * The address of the loader's {@code vkGetInstanceProcAddr}. The library stays loaded.
     *
     * @throws UnsupportedOperationException if there is no loader
     */
    public static long getInstanceProcAddr() {
        return getInstanceProcAddr(libraries(System.getProperty("os.name", ""), System.getenv("VULKAN_SDK")));
    }

    @SuppressWarnings("restricted")
    static long getInstanceProcAddr(List<String> libraries) {
        for (String library : libraries) {
            try {
                Optional<MemorySegment> function =
                        SymbolLookup.libraryLookup(library, Arena.global()).find("vkGetInstanceProcAddr");
                if (function.isPresent()) {
                    return function.get().address();
                }
            } catch (IllegalArgumentException absent) {
                // The next name may be there.
            }
        }
        throw new UnsupportedOperationException("There is no Vulkan loader: tried " + String.join(", ", libraries)
                + ". A graphics driver or the Vulkan SDK provides it, and on Debian the package libvulkan1."
                + " Vulkan.dryRun needs none.");
    }

    static List<String> libraries(String system, @Nullable String sdk) {
        if (system.startsWith("Windows")) {
            return List.of("vulkan-1.dll");
        }
        if (!system.startsWith("Mac")) {
            return List.of("libvulkan.so.1", "libvulkan.so");
        }
        // macOS searches neither the SDK's folder nor those of package managers. MoltenVK works without a loader.
        List<String> names = new ArrayList<>(List.of("libvulkan.1.dylib", "libvulkan.dylib"));
        if (sdk != null) {
            names.add(sdk + "/lib/libvulkan.1.dylib");
        }
        names.addAll(List.of(
                "/usr/local/lib/libvulkan.1.dylib", "/opt/homebrew/lib/libvulkan.1.dylib", "libMoltenVK.dylib"));
        return names;
    }
}
