import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static vk.VkSampleCountFlagBits.VK_SAMPLE_COUNT_64_BIT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import vk.VkAccelerationStructureBuildGeometryInfoKHR;
import vk.VkAccelerationStructureGeometryKHR;
import vk.VkApplicationInfo;
import vk.VkAttachmentReference;
import vk.VkAttachmentReference2;
import vk.VkDescriptorSetLayoutBinding;
import vk.VkInstanceCreateInfo;
import vk.VkPipelineMultisampleStateCreateInfo;
import vk.VkSampler;
import vk.VkShaderModuleCreateInfo;
import vk.VkSubpassDescription;
import vk.VkSubpassDescription2;

public class PointerUse {
    public static void anArraySetterSetsPointerAndCount(Arena arena) {
        VkAttachmentReference2.Array inputs = VkAttachmentReference2.allocate(arena, 2);

        VkSubpassDescription2 subpass = VkSubpassDescription2.allocate(arena).pInputAttachments(inputs);

        assertThat(subpass.inputAttachmentCount()).isEqualTo(2);
        assertThat(subpass.pInputAttachments()).containsExactlyElementsOf(inputs);
        assertThat(subpass.pInputAttachments(null).inputAttachmentCount()).isZero();
        assertThat(subpass.pInputAttachments()).isNull();
    }

    public static void arraysThatShareACountMustAgree(Arena arena) {
        VkAttachmentReference.Array two = VkAttachmentReference.allocate(arena, 2);
        VkAttachmentReference.Array three = VkAttachmentReference.allocate(arena, 3);
        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena).pColorAttachments(two);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> subpass.pResolveAttachments(three))
                .withMessageContainingAll("pResolveAttachments has 3", "pColorAttachments, which has 2");
        assertThat(subpass.pResolveAttachmentsPointer()).isZero();
        subpass.pResolveAttachments(two);
        assertThatIllegalArgumentException().isThrownBy(() -> subpass.pColorAttachments(three));

        assertThat(subpass.pResolveAttachments(null).colorAttachmentCount()).isEqualTo(2);
        assertThat(subpass.pColorAttachments(three).colorAttachmentCount()).isEqualTo(3);
    }

    public static void anAbsentOptionalArrayLeavesItsCountAlone(Arena arena) {
        VkDescriptorSetLayoutBinding binding =
                VkDescriptorSetLayoutBinding.allocate(arena).descriptorCount(4);

        assertThat(binding.pImmutableSamplers(arena).descriptorCount()).isEqualTo(4);
        assertThat(binding.pImmutableSamplers(arena, new VkSampler(9)).descriptorCount())
                .isEqualTo(1);
        assertThat(binding.pImmutableSamplers(0)).isEqualTo(new VkSampler(9));
    }

    public static void rawSettersChangeOneMemberEach(Arena arena) {
        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena).colorAttachmentCount(5);

        assertThat(subpass.pColorAttachmentsPointer(64).colorAttachmentCount()).isEqualTo(5);
        assertThat(subpass.colorAttachmentCount(-1).pColorAttachmentsPointer()).isEqualTo(64);
        assertThatIllegalStateException().isThrownBy(subpass::pColorAttachments).withMessageContaining("4294967295");
    }

    public static void numbersAreCopiedAndReadWithinTheirCount(Arena arena) {
        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> subpass.pPreserveAttachments(0));

        subpass.pPreserveAttachments(arena, 4, 6);

        assertThat(subpass.pPreserveAttachments().toArray(JAVA_INT)).containsExactly(4, 6);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> subpass.pPreserveAttachments(2));
        assertThatIllegalArgumentException().isThrownBy(() -> subpass.pPreserveAttachments(arena.allocate(6)));
    }

    public static void aBarePointerCannotPassForAnEmptyArray(Arena arena) {
        VkSubpassDescription subpass = VkSubpassDescription.allocate(arena).preserveAttachmentCount(2);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> subpass.pPreserveAttachments(MemorySegment.ofAddress(64)))
                .withMessageContaining("pPreserveAttachmentsPointer");
        assertThat(subpass.pPreserveAttachments(arena.allocate(0)).preserveAttachmentCount())
                .isZero();
        assertThat(subpass.pPreserveAttachments(subpass.pPreserveAttachments()).preserveAttachmentCount())
                .isZero();
    }

    public static void aComputedLengthIsWorkedOutBothWays(Arena arena) {
        VkShaderModuleCreateInfo module =
                VkShaderModuleCreateInfo.allocate(arena).pCode(arena, 1, 2, 3);
        VkPipelineMultisampleStateCreateInfo multisample = VkPipelineMultisampleStateCreateInfo.allocate(arena)
                .rasterizationSamples(VK_SAMPLE_COUNT_64_BIT)
                .pSampleMask(arena, 7, 8);

        assertThat(module.codeSize()).isEqualTo(12);
        assertThat(module.pCode().toArray(JAVA_INT)).containsExactly(1, 2, 3);
        assertThat(multisample.pSampleMask().toArray(JAVA_INT)).containsExactly(7, 8);
        assertThat(multisample.rasterizationSamples()).isSameAs(VK_SAMPLE_COUNT_64_BIT);
    }

    public static void stringsAndListsOfThemAreCopied(Arena arena) {
        VkInstanceCreateInfo instance = VkInstanceCreateInfo.allocate(arena)
                .pApplicationInfo(VkApplicationInfo.allocate(arena).pApplicationName(arena, "café"))
                .ppEnabledLayerNames(arena, "one", "two");

        assertThat(instance.pApplicationInfo().pApplicationName()).isEqualTo("café");
        assertThat(instance.pApplicationInfo().pEngineName()).isNull();
        assertThat(instance.enabledLayerCount()).isEqualTo(2);
        assertThat(instance.ppEnabledLayerNames(1)).isEqualTo("two");
    }

    public static void aListOfPointersLeadsToTheStructsThemselves(Arena arena) {
        VkAccelerationStructureGeometryKHR first = VkAccelerationStructureGeometryKHR.allocate(arena);
        VkAccelerationStructureGeometryKHR second = VkAccelerationStructureGeometryKHR.allocate(arena);

        VkAccelerationStructureBuildGeometryInfoKHR build =
                VkAccelerationStructureBuildGeometryInfoKHR.allocate(arena).ppGeometries(arena, first, second);

        assertThat(build.geometryCount()).isEqualTo(2);
        assertThat(build.ppGeometries(1)).isEqualTo(second);
    }
}
