package dev.vkgen.spec.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.diff.RuleChange.Kind;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleDiffTest {
    @TempDir
    Path dir;

    private final TinyRegistry old = TinyRegistry.release("1.2.150").struct("VkLamp", "float level");
    private final TinyRegistry current = TinyRegistry.release("1.2.151").struct("VkLamp", "float level");

    private ReleaseDiff diff() {
        return ReleaseDiff.between(old.read(dir.resolve("a")), current.read(dir.resolve("b")), List.of("all"));
    }

    private static ReleaseDiff family(String from, String to) {
        return ReleaseDiff.between(Shared.registry(from), Shared.registry(to), List.of());
    }

    private static List<String> numbers(ReleaseDiff diff, Kind kind) {
        return diff.rules().stream()
                .filter(change -> change.kind() == kind)
                .map(change -> change.rule().suffix())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a-00001 | it must be VK_A or VK_B           | a-00001 | it must be <b>VK_A</b>  or VK_B  |
                    a-00001 | If dim, it must be VK_A or VK_B   | a-00001 | If dim then it must be VK_B or VK_A | EDITORIAL
                    a-00001 | it must be VK_A or VK_B           | a-00002 | it must be VK_B or VK_A          | RENUMBERED
                    a-00001 | it must be VK_A                   | a-00001 | it must be VK_A or VK_B          | CONSTANTS
                    a-00001 | it must have VK_A or VK_B         | a-00001 | it must have VK_A and VK_B       | REWORDED
                    a-00001 | it must have VK_A or VK_B         | a-00001 | it must have VK_A, VK_B and VK_C | REWORDED
                    a-00001 | if VK_A is set it must be VK_B    | a-00001 | if VK_B is set it must be VK_A   | REWORDED
                    a-00001 | it must be odd                    | a-00001 | it must not be odd               | REWORDED
                    a-00001 | it must be odd                    | b-00001 | it must be even                  | REWORDED
                    a-00001 | it must be odd                    | a-00002 | it must be even                  | ADDED REMOVED
                    """)
    void changesAreToldApart(String oldId, String oldText, String newId, String newText, @Nullable String kinds) {
        old.rule("VkLamp", oldId, oldText);
        current.rule("VkLamp", newId, newText);

        assertThat(diff().rules().stream().map(change -> change.kind().name()).collect(Collectors.joining(" ")))
                .isEqualTo(kinds == null ? "" : kinds);
    }

    @Test
    void aPromotionAloneChangesNoWording() {
        old.struct("VkBulbKHR", "float watts").enumeration("VkShade", "VK_DIM_KHR");
        old.rule("VkBulbKHR", "watts-00001", "It must be VK_DIM_KHR")
                .rule("VkLamp", "level-00002", "It needs VkBulbKHR");
        current.struct("VkBulb", "float watts").alias("VkBulbKHR", "VkBulb");
        current.enumeration("VkShade", "VK_DIM").value("VkShade", "VK_DIM_KHR | alias='VK_DIM'");
        current.rule("VkBulb", "watts-00001", "It must be VK_DIM").rule("VkLamp", "level-00002", "It needs VkBulb");

        assertThat(diff().rules())
                .map(change -> change.struct() + " " + change.kind())
                .containsExactly("VkBulb RENUMBERED", "VkLamp EDITORIAL");
    }

    @Test
    void aReleaseWithoutRulesRemovesNone() {
        old.rule("VkLamp", "level-00001", "it must be odd");
        current.withoutRules();

        assertThat(diff().comparesRules()).isFalse();
        assertThat(diff().rules()).isEmpty();
    }

    @Test
    void theChangedWordsAreMarked() {
        assertThat(WordDiff.of("level must be odd, if set", "level must not be even, if set"))
                .map(span -> span.kind() + span.text())
                .containsExactly("SAMElevel must", "ADDED not", "SAME be", "REMOVED odd", "ADDED even", "SAME, if set");
    }

    @Property(seed = "5", tries = 300)
    void spansJoinToBothTexts(
            @ForAll @Chars({'a', 'b', ' ', ',', '⌈'}) @StringLength(max = 40) String before,
            @ForAll @Chars({'a', 'b', ' ', ',', '⌈'}) @StringLength(max = 40) String after) {
        List<Span> spans = WordDiff.of(before, after);

        assertThat(joinWithout(spans, Span.Kind.ADDED)).isEqualTo(before);
        assertThat(joinWithout(spans, Span.Kind.REMOVED)).isEqualTo(after);
    }

    private static String joinWithout(List<Span> spans, Span.Kind kind) {
        return spans.stream()
                .filter(span -> span.kind() != kind)
                .map(Span::text)
                .collect(Collectors.joining());
    }

    @Test
    void theKnownChangesToTheRenderPassFamilyAreFound() {
        ReleaseDiff first = family("1.3.209", "1.3.239");
        assertThat(numbers(first, Kind.REMOVED)).contains("04754");
        assertThat(numbers(first, Kind.ADDED)).contains("06244", "06910", "07311");
        assertThat(numbers(family("1.3.239", "1.3.290"), Kind.ADDED)).contains("09546");
        assertThat(family("1.3.290", "1.4.321").rules())
                .filteredOn(change -> change.rule().suffix().equals("03077"))
                .hasSize(2)
                .allSatisfy(change -> {
                    assertThat(change.kind()).isEqualTo(Kind.CONSTANTS);
                    assertThat(change.addedConstants()).containsExactly("VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT");
                    assertThat(change.removedConstants()).isEmpty();
                });
    }

    @Test
    void aReleaseAgainstItselfIsEmpty() {
        Path vkXml = Shared.anyVkXml();

        assertThat(ReleaseDiff.between(RegistryReader.read(vkXml), RegistryReader.read(vkXml), List.of("all"))
                        .isEmpty())
                .isTrue();
    }

    @Test
    void theChangesAccountForEveryRuleOfBothReleases() {
        ReleaseDiff diff = family("1.2.189", "1.4.359");
        List<String> ids = ids(diff.from());
        for (RuleChange change : diff.rules()) {
            if (change.before() != null) {
                assertThat(ids.remove(change.before().vuid())).isTrue();
            }
            if (change.after() != null) {
                ids.add(change.after().vuid());
            }
        }

        assertThat(ids).containsExactlyInAnyOrderElementsOf(ids(diff.to()));
    }

    private static List<String> ids(Selection selection) {
        return selection.structs().stream()
                .flatMap(struct -> selection.rules(struct).stream())
                .map(Rule::vuid)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
