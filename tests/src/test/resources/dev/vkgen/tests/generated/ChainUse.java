import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.foreign.Arena;
import vk.VkAttachmentReference;
import vk.VkRenderPassCreateInfo;
import vk.VkRenderPassFragmentDensityMapCreateInfoEXT;
import vk.VkRenderPassInputAttachmentAspectCreateInfo;
import vk.VkRenderPassMultiviewCreateInfo;

public class ChainUse {
    public static void whatIsPushedIsFoundByItsType(Arena arena) {
        VkRenderPassMultiviewCreateInfo multiview = VkRenderPassMultiviewCreateInfo.allocate(arena);
        VkRenderPassInputAttachmentAspectCreateInfo aspects =
                VkRenderPassInputAttachmentAspectCreateInfo.allocate(arena);

        VkRenderPassCreateInfo pass =
                VkRenderPassCreateInfo.allocate(arena).push(multiview).push(aspects);

        assertThat(pass.pNextPointer()).isEqualTo(aspects.nativeAddress());
        assertThat(aspects.pNextPointer()).isEqualTo(multiview.nativeAddress());
        assertThat(pass.find(VkRenderPassMultiviewCreateInfo.class)).contains(multiview);
        assertThat(pass.find(VkRenderPassFragmentDensityMapCreateInfoEXT.class)).isEmpty();
    }

    public static void aPushedStructBringsItsOwnChain(Arena arena) {
        VkRenderPassMultiviewCreateInfo.Array links = VkRenderPassMultiviewCreateInfo.allocate(arena, 3);
        links.get(0).pNextPointer(links.get(1).nativeAddress());

        VkRenderPassCreateInfo pass =
                VkRenderPassCreateInfo.allocate(arena).push(links.get(2)).push(links.get(0));

        assertThat(pass.findAll(VkRenderPassMultiviewCreateInfo.class)).containsExactlyElementsOf(links);
    }

    public static void aStructThatIsPushedAgainAltersItsFirstChain(Arena arena) {
        VkRenderPassMultiviewCreateInfo shared = VkRenderPassMultiviewCreateInfo.allocate(arena);
        VkRenderPassInputAttachmentAspectCreateInfo other = VkRenderPassInputAttachmentAspectCreateInfo.allocate(arena);
        VkRenderPassCreateInfo first = VkRenderPassCreateInfo.allocate(arena).push(shared);

        VkRenderPassCreateInfo.allocate(arena).push(other).push(shared);

        assertThat(first.find(VkRenderPassInputAttachmentAspectCreateInfo.class))
                .contains(other);
    }

    public static void aPushThatWouldMakeACycleIsRefused(Arena arena) {
        VkRenderPassMultiviewCreateInfo.Array links = VkRenderPassMultiviewCreateInfo.allocate(arena, 2);
        VkRenderPassCreateInfo pass =
                VkRenderPassCreateInfo.allocate(arena).push(links.get(1)).push(links.get(0));

        for (VkRenderPassMultiviewCreateInfo link : links) {
            assertThatIllegalArgumentException().isThrownBy(() -> pass.push(link));
        }
        assertThat(pass.findAll(VkRenderPassMultiviewCreateInfo.class)).containsExactlyElementsOf(links);
    }

    public static void aCyclicChainIsReadOnce(Arena arena) {
        VkRenderPassMultiviewCreateInfo link = VkRenderPassMultiviewCreateInfo.allocate(arena);
        VkRenderPassCreateInfo pass = VkRenderPassCreateInfo.allocate(arena).push(link);

        link.pNextPointer(link.nativeAddress());

        assertThat(pass.findAll(VkRenderPassMultiviewCreateInfo.class)).containsExactly(link);
        assertThat(pass.toString())
                .containsOnlyOnce("VkRenderPassMultiviewCreateInfo")
                .contains(", ...]");
    }

    public static void aStructWithNoStructureTypeCannotBeLookedFor(Arena arena) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VkRenderPassCreateInfo.allocate(arena).find(VkAttachmentReference.class));
    }
}
