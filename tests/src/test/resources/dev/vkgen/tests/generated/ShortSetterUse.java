import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static vk.Vk.*;

import java.lang.foreign.Arena;
import vk.*;

public class ShortSetterUse {
    public static void oneStructIsAnArrayOfOne(Arena arena) {
        VkAttachmentReference2KHR color = VkAttachmentReference2KHR.allocate(arena);

        VkSubpassDescription2 subpass = VkSubpassDescription2.allocate(arena).pColorAttachments(color);

        assertThat(subpass.colorAttachmentCount()).isOne();
        assertThat(subpass.pColorAttachmentsPointer()).isEqualTo(color.nativeAddress());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> subpass.pResolveAttachments(VkAttachmentReference2.allocate(arena, 2)));
    }

    public static void severalStructsAreCopiedSideBySide(Arena arena) {
        VkAttachmentReference first = VkAttachmentReference.allocate(arena).attachment(4);
        VkAttachmentReference second = VkAttachmentReference.allocate(arena).attachment(7);

        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena).pInputAttachments(arena, second, first);
        first.attachment(0);

        assertThat(subpass.pInputAttachments())
                .map(VkAttachmentReference::attachment)
                .containsExactly(7, 4);
    }

    public static void anInlineArrayIsSetAsAWhole(Arena arena) {
        VkClearColorValue color = VkClearColorValue.allocate(arena).float32(0, 0.5f, 1, 2);

        assertThat(color.float32().toArray(JAVA_FLOAT)).containsExactly(0, 0.5f, 1, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> color.float32(1, 1, 1))
                .withMessage("float32 has 4 elements, but got 3.");
        assertThat(color.float32(1, 9).float32().toArray(JAVA_FLOAT)).containsExactly(0, 9, 1, 2);
    }

    public static void aMatrixIsSetRowByRow(Arena arena) {
        VkTransformMatrixKHR transform =
                VkTransformMatrixKHR.allocate(arena).matrix(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);

        assertThat(transform.matrix(1, 2)).isEqualTo(6);
    }

    public static void anInnerStructIsFilledWithinAChain(Arena arena) {
        VkImageBlit blit = VkImageBlit.allocate(arena)
                .srcSubresource(layers -> layers.mipLevel(3))
                .srcOffsets(1, end -> end.x(5).y(6).z(1))
                .dstOffsets(
                        VkOffset3D.allocate(arena).x(2),
                        VkOffset3D.allocate(arena).z(9));

        assertThat(blit.srcSubresource().mipLevel()).isEqualTo(3);
        assertThat(blit.srcOffsets().segment().toArray(JAVA_INT)).containsExactly(0, 0, 0, 5, 6, 1);
        assertThat(blit.dstOffsets().segment().toArray(JAVA_INT)).containsExactly(2, 0, 0, 0, 0, 9);
        assertThat(blit.srcOffsets(0, VkOffset3D.allocate(arena).y(8))
                        .srcOffsets()
                        .get(0)
                        .y())
                .isEqualTo(8);
    }

    public static void aLambdaFillsANewStructBehindAPointer(Arena arena) {
        VkSubpassDescription2 subpass = VkSubpassDescription2.allocate(arena)
                .pColorAttachments(arena, color -> color.attachment(3))
                .pDepthStencilAttachment(arena, depth -> depth.attachment(4));

        assertThat(subpass.pColorAttachments())
                .map(VkAttachmentReference2::attachment)
                .containsExactly(3);
        assertThat(subpass.pDepthStencilAttachment().attachment()).isEqualTo(4);
        assertThat(subpass.pDepthStencilAttachment().sType()).isSameAs(VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2);
    }

    public static void shaderCodeComesFromBytes(Arena arena) {
        byte[] code = {3, 2, 35, 7, 0, 0, 1, 0};

        VkShaderModuleCreateInfo module =
                VkShaderModuleCreateInfo.allocate(arena).pCodeBytes(arena, code);

        assertThat(module.codeSize()).isEqualTo(8);
        assertThat(module.pCode().toArray(JAVA_BYTE)).isEqualTo(code);
        assertThat(module.pCodePointer() % 4).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> module.pCodeBytes(arena, new byte[5]));
        assertThat(module.pCodeBytes(arena, new byte[0]).codeSize()).isZero();
    }

    public static void severalFlagsAreSetAtOnce(Arena arena) {
        VkAttachmentReference2 reference = VkAttachmentReference2.allocate(arena)
                .aspectMask(VK_IMAGE_ASPECT_COLOR_BIT)
                .aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT, VK_IMAGE_ASPECT_STENCIL_BIT, VK_IMAGE_ASPECT_METADATA_BIT);

        assertThat(reference.aspectMask().value()).isEqualTo(2 | 4 | 8);
        assertThat(VkAccessFlags2.of(VK_ACCESS_2_INDEX_READ_BIT, VK_ACCESS_2_SHADER_SAMPLED_READ_BIT)
                        .value())
                .isEqualTo(2 | 1L << 32);
    }

    /** What matters most is that this compiles. */
    public static void nullStillChoosesOneSetter(Arena arena) {
        VkSubpassDescription2KHR subpass =
                VkSubpassDescription2KHR.allocate(arena).pColorAttachments(null);

        assertThat(subpass.pColorAttachments(null).colorAttachmentCount()).isZero();
        assertThatNullPointerException()
                .isThrownBy(() -> VkImageBlit.allocate(arena).srcSubresource(null));
        assertThatNullPointerException()
                .isThrownBy(() -> VkAttachmentReference2.allocate(arena).aspectMask(null));
        assertThatNullPointerException()
                .isThrownBy(() -> VkShaderModuleCreateInfo.allocate(arena).pCode(arena, null));
    }

    public static void oneImportBringsEveryKindOfConstant(Arena arena) {
        assertThat(VK_FORMAT_D32_SFLOAT).isSameAs(VkFormat.VK_FORMAT_D32_SFLOAT);
        assertThat(VK_IMAGE_ASPECT_PLANE_0_BIT_KHR).isSameAs(VkImageAspectFlagBits.VK_IMAGE_ASPECT_PLANE_0_BIT);
        assertThat(VK_WHOLE_SIZE).isEqualTo(-1);
        assertThat(VK_KHR_SWAPCHAIN_EXTENSION_NAME).isEqualTo("VK_KHR_swapchain");
        assertThat(VK_KHR_MAINTENANCE1_EXTENSION_NAME).isEqualTo("VK_KHR_maintenance1");
        assertThat(VK_KHR_SWAPCHAIN_SPEC_VERSION).isEqualTo(70);
    }

    public static void aVersionIsMadeAndSplit(Arena arena) {
        int version = VK_MAKE_API_VERSION(7, 127, 1022, 4093);

        assertThat(version).isEqualTo(0xFFFFEFFD);
        assertThat(new int[] {
                    VK_API_VERSION_VARIANT(version),
                    VK_API_VERSION_MAJOR(version),
                    VK_API_VERSION_MINOR(version),
                    VK_API_VERSION_PATCH(version),
                    VK_VERSION_MAJOR(version)
                })
                .containsExactly(7, 127, 1022, 4093, 1023);
        assertThat(VK_MAKE_VERSION(1, 2, 0)).isEqualTo(VK_API_VERSION_1_2).isEqualTo(4202496);
        assertThat(Vulkan.RELEASE)
                .isEqualTo("1." + VK_VERSION_MINOR(VK_HEADER_VERSION_COMPLETE) + "." + VK_HEADER_VERSION);
    }
}
