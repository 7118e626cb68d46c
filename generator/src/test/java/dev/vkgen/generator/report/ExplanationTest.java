package dev.vkgen.generator.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
    private static Registry registry;

    @BeforeAll
    static void read(@TempDir Path dir) {
        registry = TinyRegistry.release("1.3.210")
                .enumeration("VkShade", "VK_SHADE_DARK=-2")
                .value("VkShade", "VK_SHADE_DARK_KHR | alias='VK_SHADE_DARK'")
                .flags("VkGlowFlags", "VK_GLOW_BIT=4")
                .handle("VkSocket")
                .extension("VK_KHR_lamp", 7)
                .struct("VkLamp", "uint8_t level", "uint64_t hours", "uint32_t red:24", "uint32_t green:8")
                .alias("VkLampKHR", "VkLamp")
                .struct("VkTorch", "float level")
                .dispatchable("VkDevice")
                .dispatchable("VkCommandBuffer | parent='VkDevice'")
                .command(
                        "void vkLight | cmdbufferlevel='primary' renderpass='inside'",
                        "VkCommandBuffer commands",
                        "uint32_t count",
                        "const VkLamp* pLamps | len='count'")
                .sectionXml("<formats><format name='VK_FORMAT_D16_UNORM' class='D16' blockSize='2' texelsPerBlock='1'>"
                        + "<component name='D' bits='16' numericFormat='UNORM'/></format></formats>")
                .extension("VK_KHR_candle | deprecatedby='' obsoletedby='VK_KHR_lamp' type='instance'", 8)
                .rule("VkLamp", "level-00042", "<code>level</code> must please the cat")
                .rule("VkTorch", "level-00042", "It must please the dog")
                .rule("vkLight", "None-00043", "It must be night")
                .read(dir);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    VkLamp                     | 24 bytes, aligned to 8
                    VkLamp                     | uint64_t hours; // offset 8, 8 bytes
                    VkLamp                     | uint32_t green:8; // bit 152, 8 bits
                    VkLamp                     | unchecked VUID-VkLamp-level-00042 level must please the cat
                    VkLampKHR.level            | VkLamp.level: member in Vulkan 1.3.210 Declaration: uint8_t level
                    VkLamp::level              | 1 rule unchecked VUID-VkLamp-level-00042
                    VkLamp.hours               | Layout: offset 8, 8 bytes
                    vkLight.pLamps             | Length: count
                    vkLight                    | vkLight: device command
                    vkLight                    | primary command buffers Render pass: inside
                    vkLight                    | const VkLamp* pLamps // length count ); 1 rule
                    43                         | It must be night
                    VkCommandBuffer            | Parent: VkDevice
                    VK_FORMAT_D16_UNORM        | Class: D16 Texel block: 2 bytes, 1 texel, 1x1x1 Components: D 16 bits UNORM
                    VK_KHR_candle              | Deprecated: with no successor Obsoleted: by VK_KHR_lamp
                    VkLampKHR                  | VkLampKHR is an alias of VkLamp. VkLamp: struct in Vulkan 1.3.210
                    VkShade                    | VK_SHADE_DARK = -2,
                    VK_SHADE_DARK_KHR          | Type: VkShade Value: -2
                    VkGlowFlags                | VK_GLOW_BIT = 0x10,
                    VkSocket                   | VkSocket: handle
                    VK_ATTACHMENT_UNUSED       | 4294967295 (0xffffffff)
                    VK_KHR_lamp                | VkLamp VkTorch Commands: vkLight
                    VUID-VkLamp-level-00042    | Text: level must please the cat Status: unchecked
                    VUID-VkLampKHR-level-00042 | https://docs.vulkan.org/refpages/latest/refpages/source/VkLamp.html#VUID-VkLamp-level-00042
                    VkLamp-level-00042         | the cat
                    00042                      | the cat
                    42                         | the dog
                    VUID-vkLight-None-00043    | It must be night Status: unchecked
                    """)
    void explains(String name, String expected) {
        assertThat(Explanation.of(registry, name, false).replaceAll("\\s+", " "))
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "VkLmap, Did you mean VkLamp?",
        "VkLamp.levle, Did you mean level?",
        "vkLihgt.count, Did you mean vkLight?",
        "VK_SHADE_DRAK, Did you mean VK_SHADE_DARK?",
        "VUID-VkCandle-wick-00042, Did you mean VUID-VkLamp-level-00042 or VUID-VkTorch-level-00042?",
        "99999999999999999999, has no rule",
        "VUID-, has no rule"
    })
    void refusesWhatTheReleaseLacks(String name, String message) {
        assertThatThrownBy(() -> Explanation.of(registry, name, false))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining(message);
    }
}
