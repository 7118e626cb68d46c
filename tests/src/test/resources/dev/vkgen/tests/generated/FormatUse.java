import static org.assertj.core.api.Assertions.assertThat;
import static vk.VkFormat.VK_FORMAT_A2B10G10R10_UINT_PACK32;
import static vk.VkFormat.VK_FORMAT_ASTC_10x8_SRGB_BLOCK;
import static vk.VkFormat.VK_FORMAT_D24_UNORM_S8_UINT;
import static vk.VkFormat.VK_FORMAT_G8_B8R8_2PLANE_422_UNORM;

import dev.vkgen.runtime.FormatInfo;
import java.lang.foreign.Arena;
import vk.VkFormat;

public class FormatUse {
    public static void aDepthAndStencilFormatHasBothAspects(Arena arena) {
        FormatInfo info = VK_FORMAT_D24_UNORM_S8_UINT.info().orElseThrow();

        assertThat(info.components())
                .containsExactly(new FormatInfo.Component("D", 24, "UNORM"), new FormatInfo.Component("S", 8, "UINT"));
        assertThat(info.aspects()).containsExactly(FormatInfo.Aspect.DEPTH, FormatInfo.Aspect.STENCIL);
    }

    public static void aPackedFormatHasItsWordAndItsClass(Arena arena) {
        FormatInfo info = VK_FORMAT_A2B10G10R10_UINT_PACK32.info().orElseThrow();

        assertThat(info.packed()).isEqualTo(32);
        assertThat(info.compatibilityClass()).isEqualTo("32-bit");
        assertThat(info.component("A")).contains(new FormatInfo.Component("A", 2, "UINT"));
        assertThat(info.isColor()).isTrue();
    }

    public static void aCompressedFormatHasItsBlock(Arena arena) {
        FormatInfo info = VK_FORMAT_ASTC_10x8_SRGB_BLOCK.info().orElseThrow();

        assertThat(info.blockExtent()).containsExactly(10, 8, 1);
        assertThat(info.blockSize()).isEqualTo(16);
        assertThat(info.texelsPerBlock()).isEqualTo(80);
        assertThat(info.compression()).startsWith("ASTC");
    }

    public static void aPlanarFormatHasItsPlanes(Arena arena) {
        FormatInfo info = VK_FORMAT_G8_B8R8_2PLANE_422_UNORM.info().orElseThrow();

        assertThat(info.planes())
                .containsExactly(
                        new FormatInfo.Plane(1, 1, "VK_FORMAT_R8_UNORM"),
                        new FormatInfo.Plane(2, 1, "VK_FORMAT_R8G8_UNORM"));
        assertThat(info.aspects())
                .containsExactly(FormatInfo.Aspect.COLOR, FormatInfo.Aspect.PLANE_0, FormatInfo.Aspect.PLANE_1);
    }

    public static void everyFormatButTheUndefinedOneHasItsOwnEntry(Arena arena) {
        for (VkFormat format : VkFormat.values()) {
            assertThat(format.info().map(FormatInfo::name).orElse("VK_FORMAT_UNDEFINED"))
                    .isEqualTo(format.toString());
        }
        assertThat(VkFormat.of(-5).info()).isEmpty();
    }
}
