package dev.vkgen.bench.cold;

import com.example.Gpu;
import com.example.Offscreen;
import com.example.Scope;
import com.example.Triangle;
import com.example.vk.Vulkan;
import java.util.List;

/** Draws the triangle once under the Khronos layer. Like a dry run, it writes no file. */
public final class LayeredTriangle {
    private LayeredTriangle() {}

    public static void main(String[] args) {
        try (Scope scope = new Scope()) {
            var device = Gpu.open(
                    Vulkan.load(), List.of("VK_LAYER_KHRONOS_validation"), List.of(), System.err::println, scope);
            Offscreen.draw(device, Triangle.Style.RENDER_PASS, 256);
        }
    }
}
