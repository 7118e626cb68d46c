import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_COLOR_BIT;
import static vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_DEPTH_BIT;
import static vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_STENCIL_BIT;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL_KHR;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_UNDEFINED;
import static vk.VkPipelineStageFlagBits2KHR.VK_PIPELINE_STAGE_2_COPY_BIT_KHR;

import dev.vkgen.runtime.EnumTable;
import java.lang.foreign.Arena;
import vk.VkAccessFlags;
import vk.VkAttachmentReference;
import vk.VkAttachmentReference2;
import vk.VkFormat;
import vk.VkImageAspectFlags;
import vk.VkImageLayout;
import vk.VkMemoryBarrier2KHR;

public class EnumUse {
    public static void aKnownValueIsOneInstanceUnderAllItsNames(Arena arena) {
        VkAttachmentReference reference =
                VkAttachmentReference.allocate(arena).layout(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL_KHR);

        assertThat(reference.layout())
                .isSameAs(VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL)
                .isSameAs(VkImageLayout.of(1000241000))
                .hasToString("VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL");
        assertThat(VkImageLayout.values()).startsWith(VK_IMAGE_LAYOUT_UNDEFINED).doesNotHaveDuplicates();
    }

    public static void anUnknownValueSurvivesARoundTrip(Arena arena) {
        VkAttachmentReference2 reference = VkAttachmentReference2.allocate(arena);
        for (int value : new int[] {77, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, 1000241999}) {
            reference.layout(VkImageLayout.of(value)).aspectMask(VkImageAspectFlags.of(value));

            assertThat(reference.layout().value()).isEqualTo(value);
            assertThat(reference.layout())
                    .isEqualTo(VkImageLayout.of(value))
                    .isNotEqualTo(VkFormat.of(value))
                    .hasToString("VkImageLayout(" + value + ")");
            assertThat(reference.layout().entry()).isEmpty();
            assertThat(reference.aspectMask().value()).isEqualTo(value);
        }
    }

    public static void theTableGivesAliasesAndProviders(Arena arena) {
        EnumTable.Entry entry = VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL.entry().orElseThrow();

        assertThat(entry.aliases()).containsExactly("VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL_KHR");
        assertThat(entry.providers()).containsExactly("VK_VERSION_1_2", "VK_KHR_separate_depth_stencil_layouts");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VkImageLayout.valueOf("VK_IMAGE_LAYOUT_GENRAL"))
                .withMessageEndingWith("Did you mean VK_IMAGE_LAYOUT_GENERAL?");
    }

    public static void masksCombineAndPrintTheirBits(Arena arena) {
        VkImageAspectFlags both = VK_IMAGE_ASPECT_DEPTH_BIT.or(VK_IMAGE_ASPECT_STENCIL_BIT);

        assertThat(both).isEqualTo(VkImageAspectFlags.of(6)).isNotEqualTo(VkAccessFlags.of(6));
        assertThat(both.without(VK_IMAGE_ASPECT_STENCIL_BIT)).isSameAs(VK_IMAGE_ASPECT_DEPTH_BIT);
        assertThat(both.and(VK_IMAGE_ASPECT_COLOR_BIT).isEmpty()).isTrue();
        assertThat(both.contains(VK_IMAGE_ASPECT_DEPTH_BIT)).isTrue();
        assertThat(VK_IMAGE_ASPECT_DEPTH_BIT.contains(both)).isFalse();
        assertThat(VK_IMAGE_ASPECT_DEPTH_BIT.intersects(both)).isTrue();
        assertThat(both.or(VkImageAspectFlags.of(1 << 31)))
                .hasToString("VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT | 0x80000000");
    }

    public static void aWideMaskKeepsItsHighBits(Arena arena) {
        VkMemoryBarrier2KHR barrier =
                VkMemoryBarrier2KHR.allocate(arena).srcStageMask(VK_PIPELINE_STAGE_2_COPY_BIT_KHR);

        assertThat(barrier.srcStageMask().value()).isEqualTo(1L << 32);
        assertThat(barrier.srcStageMask()).isSameAs(VK_PIPELINE_STAGE_2_COPY_BIT_KHR);
    }
}
