package dev.vkgen.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.model.Constant;
import dev.vkgen.spec.model.Enumeration;
import dev.vkgen.spec.model.Flags;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static Registry registry;

    @BeforeAll
    static void read(@TempDir Path folder) {
        registry = TinyRegistry.release("1.1.5")
                .handle("VkLamp")
                .flags("VkBeamFlags", "VK_BEAM_WIDE_BIT")
                .enumeration("VkShade", "VK_SHADE_DARK")
                .chained("VkBulb", "", "VkBeamFlagBits beam", "VkLamp lamp")
                .struct("VkSocket", "uint32_t volts")
                .chained("VkRenderPassCreateInfo", "", "const VkBulb* pBulb", "VkSocket socket")
                .core("1.1")
                .chained("VkLoner", "", "VkShade shade")
                .extension("VK_KHR_second_pass", 2)
                .chained("VkRenderPassCreateInfo2KHR", "", "const VkBulb* pBulb")
                .alias("VkLonerKHR", "VkLoner")
                .extension("VK_EXT_filament", 3)
                .chained("VkFilamentEXT | structextends='VkBulb'", "")
                .chained("VkPalEXT | structextends='VkLoner'", "")
                .extension("VK_EXT_nothing", 4)
                .rule("VkRenderPassCreateInfo2KHR", "pBulb-00001", "own")
                .rule("vkCreateRenderPass2KHR", "pCreateInfo-00002", "about the pass")
                .rule("vkCreateRenderPass2KHR", "device-00003", "about the device")
                .rule("vkCreateRenderPass2KHR", "pCreateInfo-parameter", "about the call")
                .read(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "render-pass, VkBulb VkFilamentEXT VkRenderPassCreateInfo VkRenderPassCreateInfo2KHR VkSocket",
        "VkRenderPassCreateInfo2KHR, VkBulb VkFilamentEXT VkRenderPassCreateInfo2KHR",
        "VkLonerKHR, VkLoner VkPalEXT",
        "VK_KHR_second_pass, VkBulb VkFilamentEXT VkLoner VkRenderPassCreateInfo2KHR",
        "VK_KHR_second_pass VkRenderPassCreateInfo2KHR, VkBulb VkFilamentEXT VkLoner VkRenderPassCreateInfo2KHR",
        "VK_EXT_filament, VkFilamentEXT VkPalEXT",
        "VK_VERSION_1_1, VkLoner",
        "1.0, VkBulb VkFilamentEXT VkRenderPassCreateInfo VkSocket",
        "all, VkBulb VkFilamentEXT VkLoner VkPalEXT VkRenderPassCreateInfo VkRenderPassCreateInfo2KHR VkSocket"
    })
    void aNameBringsWhatItNeeds(String includes, String structs) {
        assertThat(select(includes.split(" ")).structs())
                .extracting(Struct::name)
                .containsExactly(structs.split(" "));
    }

    @Test
    void noNamesMeanTheRenderPassFamily() {
        assertThat(select().structs()).isEqualTo(select("render-pass").structs());
    }

    @Test
    void bitsBringTheirMaskAndMembersTheirHandles() {
        Selection bulb = select("VkBulb");
        assertThat(List.of("VkBeamFlags", "VkBeamFlagBits", "VkLamp")).allMatch(bulb::contains);
        assertThat(List.of("VkShade", "VkSocket", "uint32_t")).noneMatch(bulb::contains);
        assertThat(select("VkBeamFlags").contains("VkBeamFlagBits")).isTrue();
        assertThat(select("VkLoner").contains("VkLonerKHR")).isTrue();
    }

    @Test
    void whatDescribesADeviceAlwaysComes() {
        Selection nothing = select("VK_EXT_nothing");
        assertThat(nothing.structs()).isEmpty();
        assertThat(nothing.enumerations())
                .extracting(Enumeration::name)
                .containsExactly("VkFormat", "VkFormatFeatureFlagBits", "VkStructureType");
        assertThat(nothing.flags()).extracting(Flags::name).containsExactly("VkFormatFeatureFlags");
        assertThat(nothing.constants()).extracting(Constant::name).containsExactly("VK_ATTACHMENT_UNUSED");
    }

    @Test
    void aCreateInfoTakesOnlyTheCommandsExplicitRulesAboutIt() {
        assertThat(select().rules(registry.struct("VkRenderPassCreateInfo2KHR").orElseThrow()))
                .extracting(Rule::text)
                .containsExactly("own", "about the pass");
    }

    @Test
    void namesThatMatchNothingAreReportedTogether() {
        assertThatThrownBy(() -> select("VkBlub", "VkLoner", "vk_ext_filament", "renderpass", "1.7", "zzzzzzzz"))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll(
                        "\"VkBlub\" matches nothing in Vulkan 1.1.5. Did you mean VkBulb?",
                        "Did you mean VK_EXT_filament?",
                        "Did you mean render-pass?",
                        "\"1.7\" matches nothing",
                        "\"zzzzzzzz\" matches nothing in Vulkan 1.1.5.\n")
                .hasMessageNotContaining("VkLoner");
    }

    private static Selection select(String... includes) {
        return Selection.of(registry, List.of(includes));
    }
}
