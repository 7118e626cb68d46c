package com.example;

import static com.example.vk.Vk.*;
import static org.junit.jupiter.api.Assertions.*;

import com.example.vk.*;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Needs a driver and the Khronos validation layer. */
class PictureTest {
    static final List<String> LAYER = List.of("VK_LAYER_KHRONOS_validation");
    private static final int SIZE = 256;

    private final List<String> messages = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void thePngShowsTheTriangleAndNobodyObjects(Triangle.Style style, @TempDir File folder) throws IOException {
        File file = new File(folder, "triangle.png");
        for (GlobalCommands vulkan : List.of(Vulkan.load(), Vulkan.load().checked(it -> messages.add(it.toString())))) {
            try (Scope scope = new Scope()) {
                DeviceCommands device = Gpu.open(vulkan, LAYER, List.of(), messages::add, scope);
                Main.write(Offscreen.draw(device, style, SIZE), SIZE, file);
            }

            assertTriangle(ImageIO.read(file));
            assertEquals(List.of(), messages);
        }
    }

    /** Else its silence would prove nothing. */
    @Test
    void theLayerIsHeard() {
        try (Scope scope = new Scope();
                Arena arena = Arena.ofConfined()) {
            DeviceCommands device = Gpu.open(Vulkan.load(), LAYER, List.of(), messages::add, scope);
            device.vkCreateFence(VkFenceCreateInfo.allocate(arena).flags(VK_FENCE_CREATE_SIGNALED_BIT));
        }

        assertTrue(messages.toString().contains("has not been destroyed"), messages::toString);
    }

    /** A pixel's red, green and blue are its weights of the three corners that the vertex shader names. */
    private static void assertTriangle(BufferedImage picture) {
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                double x = (2 * column + 1.0) / SIZE - 1;
                double y = (2 * row + 1.0) / SIZE - 1;
                double top = (0.75 - y) / 1.5;
                double[] expected = {top, (1 - top + x / 0.75) / 2, (1 - top - x / 0.75) / 2};
                if (Math.min(top, Math.min(expected[1], expected[2])) < 0) {
                    expected = new double[] {0.1, 0.1, 0.2};
                }
                for (int channel = 0; channel < 3; channel++) {
                    int actual = (picture.getRGB(column, row) >> (16 - 8 * channel)) & 0xFF;
                    assertEquals(255 * expected[channel], actual, 1, "at " + column + ", " + row);
                }
            }
        }
    }
}
