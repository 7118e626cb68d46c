package dev.vkgen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.Generator;
import dev.vkgen.generator.GeneratorOptions;
import dev.vkgen.generator.SourceFile;
import dev.vkgen.harness.Bindings;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the output for a small registry to the copy that is checked in, so that a change to an emitter shows as a diff. */
class SmallOutputTest {
    private static final Path CHECKED_IN = Path.of("src/test/output");

    @Test
    void theOutputIsTheOneThatIsCheckedIn(@TempDir Path dir) throws IOException {
        Selection selection = Selection.of(lamps().read(dir), List.of("all"), true);
        Map<String, String> generated = new TreeMap<>();
        for (SourceFile file : Bindings.of(selection, GeneratorOptions.of(Bindings.PACKAGE))
                .generation()
                .files()) {
            generated.put(
                    Path.of(file.path()).getFileName() + ".txt",
                    file.content().replace(Generator.version(), "VERSION"));
        }
        if (Boolean.getBoolean("vkgen.output.update")) {
            replaceCheckedIn(generated);
        }

        Map<String, String> expected = checkedIn();
        String advice = "If the change is meant, run this test with -Dvkgen.output.update and read the diff";
        assertThat(generated.keySet()).as(advice).isEqualTo(expected.keySet());
        generated.forEach(
                (name, text) -> assertThat(text).as(name + ". " + advice).isEqualTo(expected.get(name)));
    }

    private static TinyRegistry lamps() {
        return TinyRegistry.release("1.3.7")
                .constant("VK_MAX_LABEL", "16")
                .constant("VK_WHOLE_SIZE", "(~0ULL)")
                .enumeration("VkResult", "VK_SUCCESS=0", "VK_INCOMPLETE=5", "VK_ERROR_BLOWN_FUSE=-1")
                .enumeration("VkShade", "VK_SHADE_WARM", "VK_SHADE_COLD")
                .flags("VkLampFlags", "VK_LAMP_DIMMABLE_BIT", "VK_LAMP_OUTDOOR_BIT")
                .dispatchable("VkInstance")
                .dispatchable("VkPhysicalDevice | parent='VkInstance'")
                .dispatchable("VkDevice | parent='VkPhysicalDevice'")
                .handle("VkLamp")
                .struct("VkBulb", "float watts", "VkShade shade")
                .chained(
                        "VkLampCreateInfo",
                        "",
                        "VkLampFlags flags | optional='true'",
                        "char label[VK_MAX_LABEL]",
                        "uint32_t bulbCount",
                        "const VkBulb* pBulbs | len='bulbCount'")
                .command(
                        "VkResult vkCreateLamp | successcodes='VK_SUCCESS' errorcodes='VK_ERROR_BLOWN_FUSE'",
                        "VkDevice device",
                        "const VkLampCreateInfo* pCreateInfo",
                        "VkLamp* pLamp")
                .command("void vkDestroyInstance", "VkInstance instance")
                .command("void vkDestroyDevice", "VkDevice device")
                .command("void vkDimLamp", "VkDevice device", "VkLamp lamp", "float level")
                .rule("VkBulb", "watts-00001", "<code>watts</code> must be greater than <code>0.0</code>")
                .rule("VkBulb", "shade-parameter", "<code>shade</code> must be a valid <a>VkShade</a> value")
                .rule(
                        "VkLampCreateInfo",
                        "flags-00002",
                        "If <code>flags</code> includes <code>VK_LAMP_OUTDOOR_BIT</code>, the <code>shade</code> member"
                                + " of each element of <code>pBulbs</code> must be <code>VK_SHADE_COLD</code>")
                .rule("VkLampCreateInfo", "label-00003", "<code>label</code> must please the eye")
                .rule(
                        "vkDimLamp",
                        "lamp-00004",
                        "<code>lamp</code> must have been created with <code>VK_LAMP_DIMMABLE_BIT</code>")
                .rule("vkDimLamp", "lamp-parameter", "<code>lamp</code> must be a valid <a>VkLamp</a> handle")
                .extension("VK_EXT_dimmer", 1)
                .chained("VkDimmerInfoEXT | structextends='VkLampCreateInfo'", "", "uint32_t steps");
    }

    private static Map<String, String> checkedIn() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(CHECKED_IN)) {
            for (Path file : files.toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }

    private static void replaceCheckedIn(Map<String, String> texts) throws IOException {
        for (String name : checkedIn().keySet()) {
            Files.delete(CHECKED_IN.resolve(name));
        }
        for (Map.Entry<String, String> text : texts.entrySet()) {
            Files.writeString(CHECKED_IN.resolve(text.getKey()), text.getValue());
        }
    }
}
