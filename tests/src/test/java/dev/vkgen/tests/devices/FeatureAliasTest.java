package dev.vkgen.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeatureAliasTest {
    @Test
    void anExtensionWithNoFeatureStructTurnsOnItsFeatureButItsCoreVersionDoesNot(@TempDir Path temp) {
        Registry registry = TinyRegistry.release("1.2.7")
                .struct("VkPhysicalDeviceFeatures", "VkBool32 samplerFilterMinmax")
                .struct("VkLamp", "uint32_t watts")
                .rule(
                        "VkLamp",
                        "watts-00001",
                        "If the <a href=\"#features-samplerFilterMinmax\"><code>samplerFilterMinmax</code></a> feature"
                                + " is not enabled, <code>watts</code> <strong class=\"purple\">must</strong> be"
                                + " <code>0</code>")
                .extension("VK_EXT_sampler_filter_minmax | promotedto='VK_VERSION_1_2'", 131)
                .read(temp);
        Bindings lamps = Bindings.of(registry, "VkLamp");
        Device.Builder device = Device.builder().apiVersion(1, 2);

        assertThat(lamps.validate(device.build(), "VkLamp", "{watts: 1}").isValid())
                .isFalse();
        device.enable("VK_EXT_sampler_filter_minmax");
        assertThat(lamps.validate(device.build(), "VkLamp", "{watts: 1}").isValid())
                .isTrue();
    }
}
