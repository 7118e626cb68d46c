package dev.vkgen.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.runtime.Device.FormatFeatures;
import dev.vkgen.runtime.Device.Tiling;
import org.junit.jupiter.api.Test;

class DeviceTest {
    private static final String FORMAT = "VK_FORMAT_R8_UNORM";

    @Test
    void aBuilderAndItsCopyLeaveWhatWasBuiltAlone() {
        Device.Builder builder = described();
        Device device = builder.build();

        for (Device.Builder later : new Device.Builder[] {builder, device.toBuilder()}) {
            later.enable("VK_EXT_dimmer").disable("slowFade").limit("maxWatts", 1);
            later.format(FORMAT, Tiling.LINEAR, FormatFeatures.exactly(8));
            assertThat(later.build()).isNotEqualTo(device);
        }
        assertThat(device)
                .isEqualTo(described().build())
                .hasSameHashCodeAs(described().build())
                .isEqualTo(device.toBuilder().build());
    }

    @Test
    void aFormatIsKnownInFullOnlyWithBothTilingsOfImages() {
        Device half = described().build();
        Device whole = described()
                .format(FORMAT, Tiling.LINEAR, FormatFeatures.exactly(4))
                .build();

        assertThat(half.partialFormats()).containsExactly(FORMAT);
        assertThat(half.formatFeatures(FORMAT, Tiling.LINEAR)).isEqualTo(FormatFeatures.atLeast(0));
        assertThat(whole.partialFormats()).isEmpty();
        assertThat(whole.formats()).containsEntry(FORMAT, 7L);
    }

    private static Device.Builder described() {
        return Device.builder()
                .enable("slowFade")
                .limit("maxWatts", 60)
                .format(FORMAT, Tiling.OPTIMAL, FormatFeatures.exactly(3));
    }
}
