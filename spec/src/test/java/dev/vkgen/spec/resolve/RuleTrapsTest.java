package dev.vkgen.spec.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTrapsTest {
    @TempDir
    Path folder;

    private final TinyRegistry tiny = TinyRegistry.release("1.1.9")
            .struct("VkLamp", "float level")
            .alias("VkLampKHR", "VkLamp")
            .extension("VK_EXT_on", 1)
            .extension("VK_EXT_off | supported='disabled'", 2);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "core | true",
                "(VK_EXT_on) | true",
                "!(VK_EXT_on) | false",
                "(VK_EXT_off) | false",
                "!(VK_VULKAN_1_1) | true",
                "(VK_VERSION_1_2,VK_EXT_on) | true",
                "(VK_VERSION_1_1+VK_EXT_off) | false",
                "(VK_VERSION_1_1)+!(VK_EXT_off,VK_VERSION_1_2) | true",
                "!(VK_EXT_off)+(VK_EXT_off) | false"
            })
    void conditionsAreReadAsTheAllExtensionsBuild(String condition, boolean applies) {
        assertThat(tiny.ruleUnder(condition, "VkLamp", "level-00001", "x")
                        .read(folder)
                        .rules("VkLamp"))
                .hasSize(applies ? 1 : 0);
    }

    @Test
    void aRepeatedIdCountsOnceForEachText() {
        Registry registry = tiny.rule("VkLamp", "level-00001", "first")
                .ruleUnder("(VK_EXT_on)", "VkLamp", "level-00001", "first")
                .ruleUnder("(VK_EXT_on)", "VkLamp", "level-00001", "second")
                .rule("VkLampKHR", "level-00002", "")
                .read(folder);
        assertThat(registry.rules("VkLampKHR")).extracting(Rule::text).containsExactly("first", "second", "");
        assertThat(registry.rules("VkLamp")).extracting(Rule::owner).containsOnly("VkLamp");
    }

    @ParameterizedTest
    @CsvSource({
        "level-parameter, true",
        "commonparent, true",
        "level-00001, false",
        "level-XXXXX, false",
        "{name}-04090, false",
        "level-, false"
    })
    void theSuffixTellsImplicitFromExplicit(String suffix, boolean implicit) {
        assertThat(new Rule("VUID-VkLamp-" + suffix, "VkLamp", "", "").implicit())
                .isEqualTo(implicit);
    }

    @Test
    void aLinkStaysALink() {
        assertThat(new Rule("VUID-a-1", "a", "", "chapters/b.html").link())
                .isEqualTo("https://docs.vulkan.org/refpages/latest/refpages/source/a.html#VUID-a-1");
        assertThat(new Rule("*/\\u000a{@é", "\"><script>", "", "").link())
                .endsWith("/%22%3E%3Cscript%3E.html#%2A/%5Cu000a%7B%40%C3%A9");
    }

    @Test
    void theGarbledConditionsOfAReleasedFileCostOnlyTheirOwnRules() {
        Registry registry = Shared.registry("1.2.170");
        Selection all = Selection.of(registry, List.of("all"));
        assertThat(all.structs().stream().flatMap(struct -> all.rules(struct).stream()))
                .filteredOn(rule -> registry.defect(rule).isPresent())
                .hasSize(10)
                .allMatch(rule -> rule.owner().equals("VkSemaphoreSubmitInfoKHR"));
        assertThat(all.warnings()).singleElement().asString().contains("10 rules of VkSemaphoreSubmitInfoKHR");
        assertThat(Selection.of(registry, List.of()).warnings()).isEmpty();
    }

    @Test
    void withoutRulesThereAreStillStructs() {
        Registry registry = tiny.withoutRules().read(folder);
        assertThat(registry.hasRules()).isFalse();
        assertThat(registry.rules("VkLamp")).isEmpty();
        assertThat(registry.struct("VkLamp")).isPresent();
        assertThat(registry.warnings()).singleElement().asString().contains("no validusage.json", "no rules");
    }

    @Test
    void rulesOfAnotherReleaseGiveAWarning() throws IOException {
        Path vkXml = tiny.rule("VkLamp", "level-00001", "x").write(folder);
        Files.writeString(folder.resolve("validusage.json"), tiny.json().replace("1.1.9", "1.1.10"));
        Registry registry = RegistryReader.read(vkXml);
        assertThat(registry.rules("VkLamp")).hasSize(1);
        assertThat(registry.warnings()).singleElement().asString().contains("1.1.10", "1.1.9");
    }

    @Test
    void unknownFieldsAndBracketsInTextsChangeNothing() throws IOException {
        Path vkXml = tiny.rule("VkOther", "x-00001", "}]\"\\")
                .rule("VkLamp", "level-00001", "{[\\")
                .write(folder);
        Files.writeString(
                folder.resolve("validusage.json"),
                tiny.json()
                        .replaceAll("\"(vuid|validation|api version)\":", "\"new\": [{\"text\": -1.5e3}, null], $0"));
        assertThat(RegistryReader.read(vkXml).rules("VkLamp"))
                .containsExactly(new Rule("VUID-VkLamp-level-00001", "VkLamp", "{[\\", "chapters/tiny.html"));
    }
}
