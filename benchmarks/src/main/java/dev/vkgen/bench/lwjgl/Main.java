package dev.vkgen.bench.lwjgl;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.lwjgl.glfw.GLFW;

/** Writes {@code triangle.png}. Its options are {@code window}, {@code dynamic} and {@code layer}. */
public final class Main {
    private static final int SIZE = 256;

    private Main() {}

    public static void main(String[] args) throws IOException {
        List<String> options = List.of(args);
        List<String> layers = options.contains("layer") ? List.of("VK_LAYER_KHRONOS_validation") : List.of();
        var style = options.contains("dynamic") ? Triangle.Style.DYNAMIC_RENDERING : Triangle.Style.RENDER_PASS;
        try (Scope scope = new Scope()) {
            if (options.contains("window")) {
                Window window = new Window(layers, System.err::println, style, scope);
                while (!GLFW.glfwWindowShouldClose(window.handle)) {
                    window.frame();
                }
            } else {
                var device = Gpu.open(layers, List.of(), System.err::println, scope);
                write(Offscreen.draw(device, style, SIZE), SIZE, new File("triangle.png"));
            }
        }
    }

    static void write(int[] pixels, int size, File file) throws IOException {
        BufferedImage picture = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, size, size, pixels, 0, size);
        ImageIO.write(picture, "png", file);
        System.out.println("Wrote " + file);
    }
}
