import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import java.lang.foreign.Arena;
import vk.VkClash;
import vk.VkNarrow;
import vk.VkShades;
import vk.Vulkan;

public class OddUse {
    public static void aSignedBitFieldKeepsItsSign(Arena arena) {
        VkNarrow narrow = VkNarrow.allocate(arena).rest(1).tilt(-16);

        assertThat(narrow.tilt()).isEqualTo(-16);
        assertThat(narrow).hasToString("VkNarrow{tilt=-16, rest=1, level=0}");
        assertThatIllegalArgumentException().isThrownBy(() -> narrow.tilt(16)).withMessageContaining("-16 to 15");
    }

    public static void anUnsignedByteHoldsUpTo255(Arena arena) {
        VkNarrow narrow = VkNarrow.allocate(arena).level(255);

        assertThat(narrow.level()).isEqualTo(255);
        assertThatIllegalArgumentException().isThrownBy(() -> narrow.level(256));
    }

    public static void namesThatAreTakenGetAnUnderscore(Arena arena) {
        VkClash clash = VkClash.allocate(arena)
                .class_(1)
                .segment_(2)
                .hashCode_(3)
                .memory(4)
                .base(5)
                .valuePointer_(6)
                .valuePointer(7);

        assertThat(clash.segment().toArray(JAVA_INT)).containsExactly(1, 2, 3, 4, 5, 0, 6, 0, 7, 0);
    }

    public static void anArrayOfAComputedLengthIsCheckedToItsEndAndNoFurther(Arena arena) {
        VkShades shades = VkShades.allocate(arena).pShades(arena.allocateFrom(JAVA_INT, 0, 9, 9, 9, 9, 9, 9, 9));

        assertThat(Vulkan.validator(Device.builder().build())
                        .validate(shades.bytes(8))
                        .violations())
                .map(Finding::path)
                .containsExactly("pShades[1]");
    }
}
