import static org.assertj.core.api.Assertions.assertThat;
import static vk.VkGeometryInstanceFlagBitsKHR.VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR;
import static vk.VkImageAspectFlagBits.VK_IMAGE_ASPECT_DEPTH_BIT;
import static vk.VkImageLayout.VK_IMAGE_LAYOUT_GENERAL;
import static vk.Vulkan.VK_ATTACHMENT_UNUSED;

import java.lang.foreign.Arena;
import vk.VkAccelerationStructureInstanceKHR;
import vk.VkAttachmentReference;
import vk.VkAttachmentReference2;
import vk.VkAttachmentReferenceStencilLayout;
import vk.VkInstanceCreateInfo;
import vk.VkPerformanceValueINTEL;
import vk.VkSubpassDescription;
import vk.VkWriteDescriptorSet;

public class PrintUse {
    public static void aStructShowsNamesAndItsChain(Arena arena) {
        VkAttachmentReference2 reference = VkAttachmentReference2.allocate(arena)
                .attachment(VK_ATTACHMENT_UNUSED)
                .aspectMask(VK_IMAGE_ASPECT_DEPTH_BIT)
                .push(VkAttachmentReferenceStencilLayout.allocate(arena).stencilLayout(VK_IMAGE_LAYOUT_GENERAL));

        assertThat(reference)
                .hasToString("VkAttachmentReference2{sType=VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_2, pNext=["
                        + "VkAttachmentReferenceStencilLayout{sType=VK_STRUCTURE_TYPE_ATTACHMENT_REFERENCE_STENCIL_LAYOUT,"
                        + " stencilLayout=VK_IMAGE_LAYOUT_GENERAL}], attachment=~0, layout=VK_IMAGE_LAYOUT_UNDEFINED,"
                        + " aspectMask=VK_IMAGE_ASPECT_DEPTH_BIT}");
    }

    public static void arraysAndStringsAreShownWithinBounds(Arena arena) {
        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena)
                .pColorAttachments(VkAttachmentReference.allocate(arena, 1))
                .pPreserveAttachments(arena, new int[100])
                .inputAttachmentCount(3);

        assertThat(subpass.toString())
                .contains("pColorAttachments=[VkAttachmentReference{attachment=0,", "0, ... 68 more]")
                .contains("pInputAttachments=NULL");
        assertThat(VkInstanceCreateInfo.allocate(arena)
                        .ppEnabledLayerNames(arena, "a", "b")
                        .toString())
                .contains("ppEnabledLayerNames=[\"a\", \"b\"]");
    }

    public static void aPointerThatMayBeGarbageIsNotFollowed(Arena arena) {
        VkWriteDescriptorSet write =
                VkWriteDescriptorSet.allocate(arena).descriptorCount(2).pImageInfoPointer(0x10);

        assertThat(write.toString()).contains("pImageInfo=0x10,");
    }

    public static void aUnionShowsItsActiveArmOrElseFollowsNone(Arena arena) {
        VkPerformanceValueINTEL value = VkPerformanceValueINTEL.allocate(arena);

        value.data().value32(16);

        assertThat(value.toString()).endsWith("data={value32=16}}");
        assertThat(value.data().toString()).contains("valueString=0x10");
    }

    public static void bitFieldsAndMatricesAreShownAsDeclared(Arena arena) {
        VkAccelerationStructureInstanceKHR instance = VkAccelerationStructureInstanceKHR.allocate(arena)
                .mask(200)
                .flags(VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR);

        instance.transform().matrix(1, 0, 2);

        assertThat(instance.toString())
                .contains("[[0.0, 0.0, 0.0, 0.0], [2.0, 0.0,", "instanceCustomIndex=0, mask=200,")
                .contains("flags=VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR");
    }
}
