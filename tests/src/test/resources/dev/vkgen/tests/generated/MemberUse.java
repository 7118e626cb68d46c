import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static vk.VkStructureType.VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2;
import static vk.Vulkan.VK_ATTACHMENT_UNUSED;
import static vk.Vulkan.VK_LOD_CLAMP_NONE;
import static vk.Vulkan.VK_WHOLE_SIZE;

import dev.vkgen.runtime.Scratch;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SegmentAllocator;
import vk.VkAccelerationStructureInstanceKHR;
import vk.VkAttachmentReference;
import vk.VkAttachmentReference2;
import vk.VkAttachmentReferenceStencilLayout;
import vk.VkBuffer;
import vk.VkDescriptorBufferInfo;
import vk.VkExtensionProperties;
import vk.VkGeometryInstanceFlagsKHR;
import vk.VkImageBlit;
import vk.VkImageSubresourceLayers;
import vk.VkOffset3D;
import vk.VkPerformanceValueDataINTEL;
import vk.VkTransformMatrixKHR;

public class MemberUse {
    public static void allocationZeroesAndSetsTheStructureType(Arena arena) {
        SegmentAllocator dirty =
                SegmentAllocator.slicingAllocator(arena.allocate(256, 8).fill((byte) -1));

        VkAttachmentReference2.Array references = VkAttachmentReference2.allocate(dirty, 3);

        assertThat(references).hasSize(3).allSatisfy(reference -> {
            assertThat(reference.sType()).isSameAs(VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2);
            assertThat(reference.segment().asSlice(4).toArray(JAVA_BYTE)).containsOnly(0);
        });
        assertThatIndexOutOfBoundsException().isThrownBy(() -> references.get(3));
        assertThatIllegalArgumentException().isThrownBy(() -> VkAttachmentReference2.allocate(arena, -1));
    }

    public static void viewsShareMemoryAndCompareByAddress(Arena arena) {
        VkAttachmentReference reference = VkAttachmentReference.allocate(arena);

        VkAttachmentReference.at(reference.nativeAddress()).attachment(7);

        assertThat(VkAttachmentReference.of(reference.segment()))
                .isEqualTo(reference)
                .hasSameHashCodeAs(reference)
                .isNotEqualTo(VkAttachmentReference.allocate(arena).attachment(7));
        assertThat(reference.attachment()).isEqualTo(7);
    }

    public static void memoryThatCannotHoldAStructIsRefused(Arena arena) {
        assertThatIllegalArgumentException().isThrownBy(() -> VkAttachmentReference.at(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VkAttachmentReference.of(arena.allocate(15), 2))
                .withMessageContaining("16 are needed");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VkAttachmentReference.of(MemorySegment.ofArray(new long[4])))
                .withMessageContaining("heap");
    }

    public static void aViewEndsWithItsArena(Arena arena) {
        VkAttachmentReference2 stale;
        try (Arena brief = Arena.ofConfined()) {
            stale = VkAttachmentReference2.allocate(brief);
        }

        assertThatIllegalStateException().isThrownBy(stale::attachment);
        assertThatIllegalStateException().isThrownBy(() -> stale.find(VkAttachmentReferenceStencilLayout.class));
        assertThat(stale.toString()).contains("freed");
    }

    public static void aValueTooWideForABitFieldIsRefusedAndChangesNothing(Arena arena) {
        VkAccelerationStructureInstanceKHR instance = VkAccelerationStructureInstanceKHR.allocate(arena)
                .instanceCustomIndex(0xFF_FFFF)
                .mask(0x80);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> instance.instanceCustomIndex(0x100_0000))
                .withMessage("16777216 does not fit instanceCustomIndex, which holds 0 to 16777215.");
        assertThatIllegalArgumentException().isThrownBy(() -> instance.mask(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> instance.flags(VkGeometryInstanceFlagsKHR.of(0x100)));
        assertThat(instance.instanceCustomIndex()).isEqualTo(0xFF_FFFF);
        assertThat(instance.mask()).isEqualTo(0x80);
    }

    public static void eachIndexOfAMatrixHasItsOwnBound(Arena arena) {
        VkTransformMatrixKHR transform = VkTransformMatrixKHR.allocate(arena).matrix(1, 3, 5);

        assertThat(transform.matrix().getAtIndex(JAVA_FLOAT, 7)).isEqualTo(5);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> transform.matrix(3, 0));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> transform.matrix(0, 4));
    }

    public static void anEmbeddedStructIsViewedInPlaceAndSetByCopy(Arena arena) {
        VkImageBlit blit = VkImageBlit.allocate(arena);
        VkImageSubresourceLayers layers =
                VkImageSubresourceLayers.allocate(arena).mipLevel(2);

        blit.dstSubresource(layers).dstOffsets().get(1).y(-9);
        layers.mipLevel(3);

        assertThat(blit.dstSubresource().mipLevel()).isEqualTo(2);
        assertThat(blit.dstOffsets()).map(VkOffset3D::y).containsExactly(0, -9);
    }

    public static void anInlineStringMustLeaveRoomForItsEnd(Arena arena) {
        VkExtensionProperties properties = VkExtensionProperties.allocate(arena).extensionName("x".repeat(255));

        assertThat(properties.extensionName("é").extensionName()).isEqualTo("é");
        assertThatIllegalArgumentException().isThrownBy(() -> properties.extensionName("é".repeat(128)));
        assertThatIllegalArgumentException().isThrownBy(() -> properties.extensionName("a\0b"));
    }

    public static void handlesAndBooleansKeepTheirValues(Arena arena) {
        VkDescriptorBufferInfo info = VkDescriptorBufferInfo.allocate(arena);
        assertThat(info.buffer().isNull()).isTrue();

        assertThat(info.buffer(new VkBuffer(-2)).buffer()).isEqualTo(new VkBuffer(-2));
        assertThat(VkPerformanceValueDataINTEL.allocate(arena).valueBool(true).value32())
                .isEqualTo(1);
    }

    public static void apiConstantsHaveTheBitsOfC(Arena arena) {
        assertThat(VK_ATTACHMENT_UNUSED).isEqualTo(0xFFFF_FFFF);
        assertThat(VK_WHOLE_SIZE).isEqualTo(0xFFFF_FFFF_FFFF_FFFFL);
        assertThat(VK_LOD_CLAMP_NONE).isEqualTo(1000f);
    }

    public static void aScratchFrameHandsOutTheSameMemoryZeroed(Arena arena) {
        Scratch scratch = new Scratch(arena, 64);
        long address;
        try (Scratch frame = scratch.push()) {
            address = VkAttachmentReference2.allocate(frame).attachment(5).nativeAddress();
        }

        VkAttachmentReference2 again = VkAttachmentReference2.allocate(scratch);

        assertThat(again.nativeAddress()).isEqualTo(address);
        assertThat(again.attachment()).isZero();
        assertThat(again.sType()).isSameAs(VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2);
    }
}
