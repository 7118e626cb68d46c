import static org.assertj.core.api.Assertions.assertThat;
import static vk.VkPipelineStageFlagBits2KHR.VK_PIPELINE_STAGE_2_COPY_BIT_KHR;
import static vk.VkStructureType.VK_STRUCTURE_TYPE_APPLICATION_INFO;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import java.lang.foreign.Arena;
import vk.VkDependencyInfoKHR;
import vk.VkMemoryBarrier2KHR;
import vk.VkSubpassDependency2KHR;
import vk.Vulkan;

public class AliasUse {
    public static void anExtensionsNamesWork(Arena arena) {
        VkMemoryBarrier2KHR.Array barriers = VkMemoryBarrier2KHR.allocate(arena, 2);
        VkMemoryBarrier2KHR barrier = barriers.get(1).srcStageMask(VK_PIPELINE_STAGE_2_COPY_BIT_KHR);

        VkDependencyInfoKHR dependency = VkDependencyInfoKHR.allocate(arena).pMemoryBarriers(barriers);
        VkSubpassDependency2KHR subpass =
                VkSubpassDependency2KHR.allocate(arena).push(barrier);

        VkMemoryBarrier2KHR.Array read = dependency.pMemoryBarriers();
        assertThat(read.get(1).srcStageMask()).isSameAs(VK_PIPELINE_STAGE_2_COPY_BIT_KHR);
        assertThat(subpass.find(VkMemoryBarrier2KHR.class)).contains(barrier);
        assertThat(VkMemoryBarrier2KHR.BYTE_SIZE).isEqualTo(48);
        assertThat(Vulkan.validator(Device.builder().build())
                        .validate(barrier.sType(VK_STRUCTURE_TYPE_APPLICATION_INFO))
                        .violations())
                .map(Finding::path)
                .contains("sType");
    }
}
