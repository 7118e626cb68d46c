package dev.vkgen.bench.warm;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;

import java.lang.foreign.Arena;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkAttachmentReference2;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The work of {@link Structs}, through LWJGL. Its stack is looked up once, as the scratch block is. */
@State(Scope.Thread)
public class LwjglStructs {
    private final VkAttachmentReference2.Buffer references = VkAttachmentReference2.calloc(Structs.COUNT);
    private final MemoryStack stack = MemoryStack.stackGet();

    /** A peer that built another pass would be no peer. */
    @Setup
    public void requireSamePass() {
        try (MemoryStack frame = stack.push();
                Arena arena = Arena.ofConfined()) {
            String theirs = vk.VkRenderPassCreateInfo2.at(
                            LwjglDeferredPass.build(frame).address())
                    .toString();
            if (!theirs.equals(DeferredPass.build(arena).toString())) {
                throw new IllegalStateException("LWJGL builds another pass: " + theirs);
            }
        }
    }

    @Benchmark
    public int fill() {
        for (int i = 0; i < Structs.COUNT; i++) {
            references
                    .get(i)
                    .attachment(i)
                    .layout(VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL)
                    .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);
        }
        int sum = 0;
        for (int i = 0; i < Structs.COUNT; i++) {
            VkAttachmentReference2 reference = references.get(i);
            sum += reference.attachment() + reference.layout() + reference.aspectMask();
        }
        return sum;
    }

    @Benchmark
    public long build() {
        try (MemoryStack frame = stack.push()) {
            return LwjglDeferredPass.build(frame).address();
        }
    }
}
