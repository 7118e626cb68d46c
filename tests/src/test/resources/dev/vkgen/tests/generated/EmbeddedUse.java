import static org.assertj.core.api.Assertions.assertThat;
import static vk.Vk.*;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Scratch;
import java.lang.foreign.Arena;
import vk.*;

public class EmbeddedUse {
    public static void aStructInsideAnotherHasItsType(Arena arena) {
        Scratch scratch = new Scratch(arena, 4096);
        scratch.allocate(24);

        assertThat(VkComputePipelineCreateInfo.allocate(arena).stage().sType())
                .isSameAs(VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO);
        assertThat(VkComputePipelineCreateInfo.allocate(scratch, 3))
                .allMatch(info -> info.sType() == VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO)
                .allMatch(info -> info.stage().sType() == VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO);
    }

    public static void soHasOneInsideAStructThatHasNone(Arena arena) {
        VkGeometryDataNV data = VkGeometryNV.allocate(arena, 2).get(1).geometry();

        assertThat(data.triangles().sType()).isSameAs(VK_STRUCTURE_TYPE_GEOMETRY_TRIANGLES_NV);
        assertThat(data.aabbs().sType()).isSameAs(VK_STRUCTURE_TYPE_GEOMETRY_AABB_NV);
        assertThat(VkGeometryDataNV.allocate(arena).aabbs().sType()).isSameAs(VK_STRUCTURE_TYPE_GEOMETRY_AABB_NV);
    }

    public static void anArmThatIsFilledInPlaceGetsItsType(Arena arena) {
        VkAccelerationStructureGeometryDataKHR data =
                VkAccelerationStructureGeometryKHR.allocate(arena).geometry();

        data.instances().data().deviceAddress(256);
        assertThat(typeOf(data)).isSameAs(VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_GEOMETRY_INSTANCES_DATA_KHR);
        data.aabbs().stride(24);
        assertThat(typeOf(data)).isSameAs(VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_GEOMETRY_AABBS_DATA_KHR);
        data.triangles(triangles -> triangles.vertexData().deviceAddress(512));
        assertThat(typeOf(data)).isSameAs(VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR);
    }

    public static void readingAnotherArmChangesNothing(Arena arena) {
        VkAccelerationStructureGeometryDataKHR data = VkAccelerationStructureGeometryDataKHR.allocate(arena);
        data.aabbs().stride(24);

        assertThat(data.triangles().sType()).isSameAs(VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_GEOMETRY_AABBS_DATA_KHR);
    }

    public static void memoryThatIsOnlyViewedIsNeverWritten(Arena arena) {
        VkAccelerationStructureGeometryKHR geometry =
                VkAccelerationStructureGeometryKHR.allocate(arena).geometryType(VK_GEOMETRY_TYPE_AABBS_KHR);

        VkAccelerationStructureGeometryKHR.at(geometry.nativeAddress())
                .geometry()
                .aabbs();
        VkAccelerationStructureGeometryKHR.of(geometry.segment().asReadOnly())
                .geometry()
                .aabbs();

        assertThat(Vulkan.validator(Device.builder().build()).validate(geometry).violations())
                .map(Finding::vuid)
                .contains("VUID-VkAccelerationStructureGeometryAabbsDataKHR-sType-sType");
        assertThat(typeOf(geometry.geometry()).value()).isZero();
    }

    private static VkStructureType typeOf(VkAccelerationStructureGeometryDataKHR data) {
        return VkStructureType.of(data.segment().get(java.lang.foreign.ValueLayout.JAVA_INT, 0));
    }
}
