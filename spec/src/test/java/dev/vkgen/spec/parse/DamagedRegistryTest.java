package dev.vkgen.spec.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded damage to whole files: the reader gives a model or a plain error, and nothing else. */
class DamagedRegistryTest {
    private static final Pattern TOKEN = Pattern.compile("\\w+|[^\\w\\s]");

    private final TinyRegistry tiny = TinyRegistry.release("1.1.9")
            .constant("VK_N", "2")
            .flags64("VkBeamFlags", "VK_BEAM_BIT=40")
            .handle("VkLamp")
            .union("VkArms", "float a[VK_N] | selection='VK_FORMAT_UNDEFINED'", "uint32_t b:3")
            .chained("VkPhysicalDeviceProperties2", "", "VkFormat f", "VkArms arms | selector='f'", "VkLamp lamp")
            .sectionXml("<formats><format name='VK_FORMAT_R8_UNORM' blockExtent='1,1,1'><component name='R' bits='8'"
                    + " numericFormat='UNORM'/><plane widthDivisor='1'/></format></formats>"
                    + "<sync><syncstage name='VK_BEAM_BIT'/><syncpipeline name='p'/></sync>")
            .extension("VK_EXT_a | promotedto='VK_VERSION_1_1'", 1)
            .chained(
                    "VkA | structextends='VkPhysicalDeviceProperties2'",
                    "",
                    "uint32_t n",
                    "VkBeamFlags* p | len='(n + 1) / 2'")
            .alias("VkB", "VkA")
            .blockXml("<require depends='VK_a+VK_b'><enum extends='VkFormat' name='VK_FORMAT_A' offset='1'/></require>")
            .ruleUnder("(VK_EXT_a)", "VkA", "n-00001", "<code>n</code> is odd");

    @ParameterizedTest
    @CsvSource({"vk.xml, 600", "validusage.json, 150"})
    void oneTokenInPlaceOfAnother(String name, int tries, @TempDir Path folder) throws IOException {
        Path vkXml = tiny.write(folder);
        String text = Files.readString(folder.resolve(name));
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < tries; i++) {
            MatchResult victim = tokens.get(random.nextInt(tokens.size()));
            String other = random.nextInt(5) == 0
                    ? ""
                    : tokens.get(random.nextInt(tokens.size())).group();
            Files.writeString(
                    folder.resolve(name), text.substring(0, victim.start()) + other + text.substring(victim.end()));
            try {
                Registry registry = RegistryReader.select(vkXml, List.of("all")).registry();
                assertThat(List.of(
                                registry.formats(),
                                registry.sync(),
                                registry.limits(),
                                registry.extensions(),
                                registry.rules("VkA")))
                        .doesNotContainNull();
            } catch (SpecException e) {
                assertThat(e).hasMessageStartingWith(folder.resolve(name) + ":");
                refused++;
            }
        }
        assertThat(refused).isBetween(tries / 10, tries - tries / 10);
    }
}
