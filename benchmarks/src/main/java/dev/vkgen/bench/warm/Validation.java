package dev.vkgen.bench.warm;

import static vk.VkAttachmentStoreOp.VK_ATTACHMENT_STORE_OP_STORE;
import static vk.VkFormat.VK_FORMAT_B8G8R8A8_UNORM;
import static vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_COLOR_BIT;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static vk.Vulkan.VK_SUBPASS_EXTERNAL;

import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import java.lang.foreign.Arena;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import vk.VkAttachmentDescription2;
import vk.VkAttachmentReference2;
import vk.VkImageLayout;
import vk.VkRenderPassCreateInfo2;
import vk.VkSubpassDependency2;
import vk.VkSubpassDescription2;
import vk.Vulkan;

/** The validator on valid passes. */
@State(Scope.Thread)
public class Validation {
    private final Arena arena = Arena.ofConfined();
    private final Validator validator = Vulkan.validator(DeferredPass.device());
    private final VkRenderPassCreateInfo2 deferred = DeferredPass.build(arena);
    private final VkRenderPassCreateInfo2 eight = chain(8);
    private final VkRenderPassCreateInfo2 eighty = chain(80);

    /** An undecided rule would be work left out. */
    @Setup
    public void requireDecided() {
        for (VkRenderPassCreateInfo2 pass : List.of(deferred, eight, eighty)) {
            Report report = validator.validate(pass);
            if (!report.isValid() || !report.undecided().isEmpty()) {
                throw new IllegalStateException(report + "\n" + report.undecided());
            }
        }
    }

    @Benchmark
    public Report deferred() {
        return validator.validate(deferred);
    }

    @Benchmark
    public Report small() {
        return validator.validate(eight);
    }

    @Benchmark
    public Report large() {
        return validator.validate(eighty);
    }

    /** Each subpass reads what the one before it drew. */
    private VkRenderPassCreateInfo2 chain(int length) {
        var attachments = VkAttachmentDescription2.allocate(arena, length);
        var subpasses = VkSubpassDescription2.allocate(arena, length);
        var dependencies = VkSubpassDependency2.allocate(arena, length);
        for (int i = 0; i < length; i++) {
            DeferredPass.describe(attachments.get(i), VK_FORMAT_B8G8R8A8_UNORM, VK_ATTACHMENT_STORE_OP_STORE);
            subpasses.get(i).pColorAttachments(reference(i, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL));
            if (i > 0) {
                subpasses.get(i).pInputAttachments(reference(i - 1, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL));
            }
            DeferredPass.readAfterWrite(dependencies.get(i), i == 0 ? VK_SUBPASS_EXTERNAL : i - 1, i);
        }
        return VkRenderPassCreateInfo2.allocate(arena)
                .pAttachments(attachments)
                .pSubpasses(subpasses)
                .pDependencies(dependencies);
    }

    private VkAttachmentReference2.Array reference(int attachment, VkImageLayout layout) {
        var reference = VkAttachmentReference2.allocate(arena, 1);
        reference.get(0).attachment(attachment).layout(layout).aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);
        return reference;
    }
}
