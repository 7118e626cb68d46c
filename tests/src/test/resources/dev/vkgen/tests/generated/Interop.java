import static java.lang.foreign.ValueLayout.ADDRESS;
import static org.assertj.core.api.Assertions.assertThat;
import static vk.VkGeometryInstanceFlagBitsKHR.VK_GEOMETRY_INSTANCE_FORCE_NO_OPAQUE_BIT_KHR;
import static vk.VkGeometryInstanceFlagBitsKHR.VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.file.Path;
import vk.VkAccelerationStructureInstanceKHR;
import vk.VkApplicationInfo;
import vk.VkClearValue;
import vk.VkExtensionProperties;

/** The Java side of {@code interop.c}. */
public class Interop {
    public static void javaReadsWhatCWrote(Path library) throws Throwable {
        try (Arena arena = Arena.ofConfined()) {
            var instance = VkAccelerationStructureInstanceKHR.allocate(arena);
            var clear = VkClearValue.allocate(arena);
            var extension = VkExtensionProperties.allocate(arena);
            var application = VkApplicationInfo.allocate(arena);

            function(library, arena, "fill", FunctionDescriptor.ofVoid(ADDRESS, ADDRESS, ADDRESS, ADDRESS))
                    .invoke(instance.segment(), clear.segment(), extension.segment(), application.segment());

            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 4; column++) {
                    assertThat(instance.transform().matrix(row, column)).isEqualTo(10 * row + column);
                }
            }
            assertThat(instance.instanceCustomIndex()).isEqualTo(0xABCDEF);
            assertThat(instance.mask()).isEqualTo(0x81);
            assertThat(instance.instanceShaderBindingTableRecordOffset()).isEqualTo(0x800001);
            assertThat(instance.flags()).isSameAs(VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR);
            assertThat(instance.accelerationStructureReference()).isEqualTo(0xFEDCBA9876543210L);
            assertThat(clear.depthStencil().depth()).isEqualTo(0.5f);
            assertThat(clear.color().uint32(1)).isEqualTo(200);
            assertThat(extension.extensionName()).isEqualTo("café");
            assertThat(extension.specVersion()).isEqualTo(7);
            assertThat(application.pEngineName()).isEqualTo("naïve");
        }
    }

    /** By value, so that the layouts are tried too: the first struct goes on the stack, the union in registers. */
    public static void cReadsWhatJavaWrote(Path library) throws Throwable {
        try (Arena arena = Arena.ofConfined()) {
            var instance = VkAccelerationStructureInstanceKHR.allocate(arena)
                    .mask(254)
                    .instanceCustomIndex(9_000_001)
                    .flags(VK_GEOMETRY_INSTANCE_FORCE_NO_OPAQUE_BIT_KHR)
                    .instanceShaderBindingTableRecordOffset(3);
            instance.transform().matrix(2, 1, 1.5f);
            var clear = VkClearValue.allocate(arena);
            clear.color().int32(3, -4);
            var extension = VkExtensionProperties.allocate(arena).extensionName("déjà");
            MemorySegment text = arena.allocate(128);
            FunctionDescriptor describe = FunctionDescriptor.ofVoid(
                    ADDRESS, VkAccelerationStructureInstanceKHR.memoryLayout(), VkClearValue.memoryLayout(), ADDRESS);

            function(library, arena, "describe", describe)
                    .invoke(text, instance.segment(), clear.segment(), extension.segment());

            assertThat(text.getString(0)).isEqualTo("9000001 254 3 8 15 -4 déjà");
        }
    }

    @SuppressWarnings("restricted")
    private static MethodHandle function(Path library, Arena arena, String name, FunctionDescriptor descriptor) {
        MemorySegment address =
                SymbolLookup.libraryLookup(library, arena).find(name).orElseThrow();
        return Linker.nativeLinker().downcallHandle(address, descriptor);
    }
}
