package dev.vkgen.generator.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiffReportTest {
    private static DiffReport report;

    @BeforeAll
    static void compare(@TempDir Path dir) {
        report = Lamps.report(dir);
    }

    @Test
    void textOpensWithTheSummaryAndThenWhatBreaks() {
        assertThat(report.render(DiffFormat.TEXT))
                .startsWith("""
                        Vulkan 1.3.210 to 1.3.211
                        Selection: all

                        Types:       23 changes in 2 types; 3 can break code
                        Rules:       1 added, 1 removed, 1 renumbered, 1 with other constants, 1 reworded, \
                        2 editorial (hidden; --all shows them)
                        Checked:     3 of 6 rules, against 6 of 6 at 1.3.210
                        Checks lost: VUID-VkLamp-level-00001, VUID-VkLamp-level-00008
                        Parts:       Breaking changes (3), Lost checks (2), Changed rules (3), New rules (1), \
                        Other changes (20)

                        BREAKING CHANGES

                        VkLamp
                          BREAKING size in bytes changed from 4 to 8
                        """)
                .containsIgnoringWhitespaces("removed VUID-VkLamp-level-00005 [was checked] level must be prime")
                .containsIgnoringWhitespaces(
                        "renumbered VUID-VkLamp-level-00006 [checked: runtime] was VUID-VkLamp-level-00004")
                .contains("gains VK_TINT_1", "level must be [-odd-] {+even+}", "[no longer checked: reworded]")
                .contains("VUID-VkLamp-level-00007  [not checked]");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "JSON"})
    void anEditorialChangeIsHiddenUnlessItCostsACheck(DiffFormat format) {
        assertThat(report.render(format)).doesNotContain("00003").contains("If off");
        assertThat(report.render(format, true, false)).contains("00003");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN"})
    void aLongRunOfNewConstantsIsFolded(DiffFormat format) {
        assertThat(report.render(format)).contains("VK_TINT_4", "and 16 more").doesNotContain("VK_TINT_5");
        assertThat(report.render(format, true, false)).contains("VK_TINT_20");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void whatMattersComesBeforeNewConstants(DiffFormat format) {
        assertThat(report.render(format))
                .containsSubsequence(
                        "size in bytes changed", "level must be", "even", "must be prime", "00007", "VK_TINT_2 ");
    }

    @Test
    void theSummaryLinksToEachPart() {
        assertThat(report.render(DiffFormat.MARKDOWN)).contains("[Lost checks](#lost-checks)", "\n## Lost checks\n");
        assertThat(report.render(DiffFormat.HTML))
                .contains("<a href=\"#lost-checks\">", "<section id=\"lost-checks\">");
    }

    @Test
    void deprecationsLeadAndNoWordIsSaidTwice(@TempDir Path dir) {
        Path old = TinyRegistry.release("1.3.210")
                .struct("VkBulb", "uint32_t level")
                .struct("VkLampEXT", "uint32_t level")
                .extension("VK_EXT_candle", 3)
                .write(dir.resolve("old"));
        Path current = TinyRegistry.release("1.3.211")
                .struct("VkBulb", "uint64_t level")
                .struct("VkLamp", "uint32_t level")
                .alias("VkLampEXT", "VkLamp")
                .blockXml("<deprecate><type name='VkLamp'/></deprecate>")
                .extension("VK_EXT_candle | deprecatedby=''", 3)
                .write(dir.resolve("new"));
        DiffReport changes = DiffReport.compare(old, current, List.of("all"));

        assertThat(changes.render(DiffFormat.TEXT))
                .containsSubsequence(
                        "DEPRECATIONS",
                        "VkLamp",
                        "extension deprecated with no successor",
                        "BREAKING CHANGES",
                        "VkBulb");
        assertThat(changes.render(DiffFormat.HTML).replaceAll("<[^>]*>", "")).containsOnlyOnce("renamed");
    }

    @Test
    void colourAddsNothingButColour() {
        String coloured = report.render(DiffFormat.TEXT, false, true);

        assertThat(coloured).contains("\u001b[32m{+even+}\u001b[0m");
        assertThat(coloured.replaceAll("\u001b\\[\\d+m", "")).isEqualTo(report.render(DiffFormat.TEXT));
    }

    @Test
    void jsonHasEachChangeAsData() {
        assertThat(JsonValues.of(report.render(DiffFormat.JSON)))
                .containsEntry("/from", "1.3.210")
                .containsEntry("/summary/breaking", "3")
                .containsEntry("/summary/rules/editorial", "2")
                .containsEntry("/summary/lostChecks/0", "VUID-VkLamp-level-00001")
                .containsEntry("/types/0/part", "layout")
                .containsEntry("/types/0/after", "8")
                .containsEntry("/types/22/name", "VK_TINT_20")
                .containsEntry("/rules/0/before", "null")
                .containsEntry("/rules/3/addedConstants/0", "VK_TINT_1")
                .containsEntry("/rules/4/checked", "false")
                .containsEntry("/rules/4/after/status", "reworded")
                .containsEntry("/rules/4/words/2/text", " even")
                .hasEntrySatisfying(
                        "/rules/0/after/text", text -> assertThat(text).startsWith(Lamps.HOSTILE));
    }

    @Test
    void registryTextIsInertInMarkdown() {
        assertThat(report.render(DiffFormat.MARKDOWN))
                .contains("&lt;script&gt;", "\\[a\\](javascript:b) \\*\\*c\\*\\* \\`d\\` \\| \\$e\\$ \\@f")
                .contains("<del>odd</del> <ins>even</ins>")
                .doesNotContain("<script", "<img");
    }

    @ParameterizedTest
    @EnumSource
    void registryTextCannotControlATerminal(DiffFormat format) {
        assertThat(report.render(format)).doesNotContain("\u001b", "\u202e", "\r");
    }

    @ParameterizedTest
    @EnumSource(names = {"MARKDOWN", "HTML"})
    void anIdCannotLeaveItsLink(DiffFormat format, @TempDir Path dir) {
        TinyRegistry release = TinyRegistry.release("1.3.210").struct("VkLamp", "uint32_t level");
        Path old = release.write(dir.resolve("old"));
        Path current = release.rule("VkLamp", "a\"><img>) b", "text").write(dir.resolve("new"));

        assertThat(DiffReport.compare(old, current, List.of("all")).render(format))
                .contains("#VUID-VkLamp-a%22%3E%3Cimg%3E%29%20b")
                .doesNotContain("<img");
    }
}
