package dev.vkgen.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What counts as enabled on a device, and what a limit that it does not state comes to. */
class EnabledTest {
    private static final String ADDRESSED =
            "{allocationSize: 256, pNext: {$type: 'VkMemoryAllocateFlagsInfo', flags: 2}}";

    private final Bindings vk = Releases.latest();
    private final Chains chains = new Chains(vk, Arena.ofAuto());

    @ParameterizedTest
    @CsvSource({
        "DEPTH_BIAS_ENABLE, '', true",
        "PATCH_CONTROL_POINTS_EXT, '', false",
        "PATCH_CONTROL_POINTS_EXT, VK_EXT_extended_dynamic_state2, true"
    })
    void aPromotionTurnsOnOnlyWhatTheCoreTookOver(String state, String extension, boolean valid) {
        String json = "{pDynamicStates: ['VK_DYNAMIC_STATE_" + state + "']}";

        assertThat(broken(device(3, extension), "VkPipelineDynamicStateCreateInfo", json))
                .isEqualTo(valid ? List.of() : List.of("pDynamicStates-parameter"));
    }

    @Test
    void aPromotedExtensionStillInteractsWithOthers() {
        String json = "{srcStageMask: 'VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT'}";

        assertThat(broken(device(3, "VK_EXT_conditional_rendering conditionalRendering"), "VkMemoryBarrier2", json))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, '', violated",
        "0, VK_EXT_extended_dynamic_state3, undecided",
        "1, VK_EXT_extended_dynamic_state3, holds"
    })
    void aConstantOfTwoProvidersIsUndecidedWithOnlyItsOwn(int minor, String extension, String verdict) {
        String json = "{pDynamicStates: ['VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT']}";

        assertThat(verdict(
                        device(minor, extension), "VkPipelineDynamicStateCreateInfo", json, "pDynamicStates-parameter"))
                .isEqualTo(verdict);
    }

    /** Otherwise a release would reject it on a device of its own version. */
    @Test
    void everyConstantWithNoVendorIsListedByTheCore() {
        for (String release : Shared.RELEASES) {
            Registry registry = Shared.registry(release);
            List<String> vendors = registry.extensions().stream()
                    .map(extension -> extension.name().split("_", -1)[1])
                    .toList();
            assertThat(registry.enumerationNames().stream()
                            .filter(type -> type.matches(".*[a-z0-9]"))
                            .flatMap(type -> registry.enumeration(type).orElseThrow().constants().stream())
                            .filter(constant -> !constant.providers().isEmpty()
                                    && constant.providers().stream().noneMatch(Provider::core))
                            .map(EnumConstant::name)
                            .filter(name -> !vendors.contains(name.substring(name.lastIndexOf('_') + 1))))
                    .as(release)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "VkPhysicalDeviceBufferDeviceAddressFeaturesEXT, false",
        "VkPhysicalDeviceBufferDeviceAddressFeatures, true",
        "VkPhysicalDeviceVulkan12Features, true"
    })
    void featuresOfOneNameInDifferentStructsAreDifferent(String struct, boolean valid) {
        Device read = chains.reader()
                .deviceCreateInfo(chains.device("{pNext: {$type: '" + struct + "', bufferDeviceAddress: 1}}"))
                .build();

        assertThat(read)
                .isEqualTo(Device.builder()
                        .enable(struct + "::bufferDeviceAddress")
                        .build());
        assertThat(read.features()).containsExactly("bufferDeviceAddress");
        assertThat(broken(read, "VkMemoryAllocateInfo", ADDRESSED).contains("flags-03331"))
                .isEqualTo(!valid);
    }

    @Test
    void aBareNameTurnsOnAllOfThemAndAWrongStructIsRefused() {
        String narrow = "VkPhysicalDeviceBufferDeviceAddressFeaturesEXT::bufferDeviceAddress";

        assertThat(broken(device(3, narrow + " bufferDeviceAddress"), "VkMemoryAllocateInfo", ADDRESSED))
                .isEmpty();
        assertThat(device(3, narrow).toBuilder().disable("bufferDeviceAddress").build())
                .isEqualTo(device(3, ""));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> vk.validator(device(3, narrow.replace("EXT", "EX"))))
                .withMessageContaining(narrow);
    }

    @ParameterizedTest
    @CsvSource({"2147483647, true", "31, true", "1073741824, false", "256, false", "2147483646, false"})
    void aCatchAllConstantIsValidOnlyWhole(int stages, boolean valid) {
        assertThat(broken(device(3, ""), "VkPushConstantRange", "{size: 16, stageFlags: " + stages + "}"))
                .isEqualTo(valid ? List.of() : List.of("stageFlags-parameter"));
    }

    @Test
    void aRootThatNothingProvidesIsAViolation() {
        String pass = "{pSubpasses: [{}]}";

        assertThat(vk.validate(device(0, ""), "VkRenderPassCreateInfo2", pass).violations())
                .flatExtracting(Finding::allowedBy)
                .contains("VK_VERSION_1_2", "VK_KHR_create_renderpass2");
        assertThat(broken(device(0, "VK_KHR_create_renderpass2"), "VkRenderPassCreateInfo2", pass))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            VkInstanceCreateInfo; VK_EXT_debug_utils; {$type: "VkDebugUtilsMessengerCreateInfoEXT", messageSeverity: 1, messageType: 1, pfnUserCallback: 8}
            VkDeviceCreateInfo;   VK_EXT_mesh_shader; {$type: "VkPhysicalDeviceMeshShaderFeaturesEXT"}
            """)
    void aCreateInfoEnablesItsOwnExtensions(String struct, String extension, String chained) {
        String with = "{pNext: " + chained + ", ppEnabledExtensionNames: ['" + extension + "']}";

        assertThat(broken(device(3, ""), struct, with)).doesNotContain("pNext-pNext");
        assertThat(broken(device(3, ""), struct, "{pNext: " + chained + "}")).contains("pNext-pNext");
        assertThat(broken(device(3, ""), struct, "{enabledExtensionCount: 2}"))
                .contains("ppEnabledExtensionNames-parameter");
    }

    @Test
    void aQueryOfThePhysicalDeviceNeedsNothingEnabled() {
        String struct = "VkPhysicalDeviceImageFormatInfo2";
        String json = "{format: 'VK_FORMAT_R8_UINT', type: 1, usage: %d}";
        Report strange = vk.validate(device(0, ""), struct, json.formatted(1 << 30));

        assertThat(broken(device(0, ""), struct, json.formatted(0x100))).isEmpty();
        assertThat(strange.violations()).isEmpty();
        assertThat(strange.undecided()).extracting(OpenRule::vuid).contains("VUID-" + struct + "-usage-parameter");
    }

    @Test
    void anUnsignedLimitKeepsItsValueAndASignedOneItsSign() {
        Device device = Device.builder()
                .limit("maxVertexInputAttributeOffset", 0xFFFFFFFF)
                .limit("viewportBoundsRange[0]", -4)
                .build();

        assertThat(verdict(device, "VkVertexInputAttributeDescription", "{offset: 4000000000}", "00622"))
                .isEqualTo("holds");
        assertThat(verdict(device, "VkViewport", "{x: -4, width: 1, height: 1}", "01774"))
                .isEqualTo("holds");
        assertThat(verdict(device, "VkViewport", "{x: -5, width: 1, height: 1}", "01774"))
                .isEqualTo("violated");
    }

    @ParameterizedTest
    @CsvSource({
        "3, 128, 0, holds",
        "3, 132, 0, undecided",
        "4, 256, 0, holds",
        "4, 132, 128, violated",
        "3, 256, 256, holds"
    })
    void aLimitThatIsNotStatedHoldsUpToTheLeastAndIsUndecidedBeyond(int minor, int size, int stated, String verdict) {
        Device.Builder device = Device.builder().apiVersion(1, minor);
        if (stated > 0) {
            device.limit("maxPushConstantsSize", stated);
        }

        assertThat(verdict(device.build(), "VkPushConstantRange", "{stageFlags: 1, size: " + size + "}", "00298"))
                .isEqualTo(verdict);
    }

    private static Device device(int minor, String names) {
        return Device.builder()
                .apiVersion(1, minor)
                .enable(names.isEmpty() ? new String[0] : names.split(" ", -1))
                .build();
    }

    /** The ids of the violations, without the struct. */
    private List<String> broken(Device device, String struct, String json) {
        return vk.validate(device, struct, json).violations().stream()
                .map(finding -> finding.vuid().replaceFirst("VUID-\\w+-", ""))
                .toList();
    }

    private String verdict(Device device, String struct, String json, String number) {
        return Verdicts.of(vk.validate(device, struct, json), number);
    }
}
