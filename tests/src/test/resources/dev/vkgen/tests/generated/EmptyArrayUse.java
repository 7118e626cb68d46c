import static org.assertj.core.api.Assertions.assertThat;
import static vk.Vk.*;

import java.lang.foreign.Arena;
import java.util.List;
import java.util.function.UnaryOperator;
import vk.*;

public class EmptyArrayUse {
    public static void noStructsAreANullPointerAndNoCount(Arena arena) {
        VkRenderPassBeginInfo begin = VkRenderPassBeginInfo.allocate(arena);
        List<UnaryOperator<VkRenderPassBeginInfo>> setters =
                List.of(info -> info.pClearValues(VkClearValue.allocate(arena, 0)), info -> info.pClearValues(arena));

        for (UnaryOperator<VkRenderPassBeginInfo> empty : setters) {
            empty.apply(begin.pClearValues(VkClearValue.allocate(arena, 2)));

            assertThat(begin.pClearValuesPointer()).isZero();
            assertThat(begin.clearValueCount()).isZero();
        }
    }

    public static void noValuesAreANullPointerAndNoCount(Arena arena) {
        VkFramebufferCreateInfo framebuffer = VkFramebufferCreateInfo.allocate(arena);
        List<UnaryOperator<VkFramebufferCreateInfo>> setters =
                List.of(info -> info.pAttachments(arena.allocate(0, 8)), info -> info.pAttachments(arena));

        for (UnaryOperator<VkFramebufferCreateInfo> empty : setters) {
            empty.apply(framebuffer.pAttachments(arena, new VkImageView(1)));

            assertThat(framebuffer.pAttachmentsPointer()).isZero();
            assertThat(framebuffer.attachmentCount()).isZero();
        }
        assertThat(framebuffer.pAttachments(Arena.global().allocate(0, 8)).pAttachmentsPointer())
                .isZero();
    }

    public static void anEmptyArrayLeavesACountThatAnotherUses(Arena arena) {
        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena)
                .pColorAttachments(VkAttachmentReference.allocate(arena, 2))
                .pResolveAttachments(VkAttachmentReference.allocate(arena, 2))
                .pResolveAttachments(VkAttachmentReference.allocate(arena, 0));

        assertThat(subpass.pResolveAttachmentsPointer()).isZero();
        assertThat(subpass.colorAttachmentCount()).isEqualTo(2);
    }

    public static void anEmptyArrayDoesNotHinderOneThatIsSetLater(Arena arena) {
        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena)
                .pResolveAttachments(VkAttachmentReference.allocate(arena, 0))
                .pColorAttachments(VkAttachmentReference.allocate(arena, 2));

        assertThat(subpass.colorAttachmentCount()).isEqualTo(2);
    }

    public static void anEmptyArrayOfARoundedLengthIsANullPointer(Arena arena) {
        VkPipelineMultisampleStateCreateInfo state =
                VkPipelineMultisampleStateCreateInfo.allocate(arena).rasterizationSamples(VK_SAMPLE_COUNT_4_BIT);

        assertThat(state.pSampleMask(arena, 1).pSampleMask(arena).pSampleMaskPointer())
                .isZero();
        assertThat(state.pSampleMask(arena.allocate(0, 4)).pSampleMaskPointer()).isZero();
        assertThat(state.pSampleMask(Arena.global().allocate(0, 4)).pSampleMaskPointer())
                .isZero();
        assertThat(state.rasterizationSamples()).isSameAs(VK_SAMPLE_COUNT_4_BIT);
    }
}
