package dev.vkgen.bench.warm;

import static vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_COLOR_BIT;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;

import dev.vkgen.runtime.Scratch;
import java.lang.foreign.Arena;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import vk.VkAttachmentReference2;

/** Generated structs at work. {@link LwjglStructs} does the same. */
@State(Scope.Thread)
public class Structs {
    static final int COUNT = 64;

    private final Arena arena = Arena.ofConfined();
    private final VkAttachmentReference2.Array references = VkAttachmentReference2.allocate(arena, COUNT);
    private final Scratch scratch = new Scratch(arena, 64 * 1024);

    @Benchmark
    public int fill() {
        for (int i = 0; i < COUNT; i++) {
            references
                    .get(i)
                    .attachment(i)
                    .layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                    .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);
        }
        int sum = 0;
        for (int i = 0; i < COUNT; i++) {
            VkAttachmentReference2 reference = references.get(i);
            sum += reference.attachment()
                    + reference.layout().value()
                    + reference.aspectMask().value();
        }
        return sum;
    }

    @Benchmark
    public long build() {
        try (Scratch frame = scratch.push()) {
            return DeferredPass.build(frame).nativeAddress();
        }
    }
}
