package dev.vkgen.generator.grammar.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceParserTest {
    private static final List<String> FRAGMENTS = List.of("""
            If|if|unless|then|,|.|and|or|nor|neither|either|both|not|must|be|is|are|include|includes|only|the|a|its|it
            of|in|for|each element of|any element of|that element|member of|that|whose|with|less than|equal to|one of
            a multiple of|the sum of|between|inclusive|feature|enabled|set|(|)|+|-|0|1.5|0xZZ|2<sup>99999</sup>
            1e999999999|<code>watts</code>|<code>a.b[1]</code>|<code>pNext</code> chain|VkLampInfo|VkLampInfo::
            structure|VK_SHADE_DARK|VK_*_BIT|<ul>|<li>|</ul>|<a href="#features-dimmer">|<a href="#|</a>|<code>|<|&
            &gt;|pname:|{ibit}|Vulkan|aWatts must be 1|If aWatts is 1,
            """.split("[|\n]"));

    @Test
    void everyReleasesMarkupGivesOneTree() {
        Optional<Clause> plain =
                parse("If the <a href=\"#features-slowFade\"><code>slowFade</code></a> feature is not enabled,"
                        + " <code>pInfo-&gt;shade</code> must not be <code>VK_SHADE_DARK</code>");

        assertThat(plain).isPresent();
        assertThat(parse(" If the <a href=\"#features-slowFade\">slow fading</a> feature is not enabled,"
                        + " pname:pInfo-&gt;shade <strong class=\"purple\">must</strong> not be\n"
                        + "<a href=\"#VkShade\">VK_SHADE_DARK</a>,"))
                .isEqualTo(plain);
        assertThat(parse("If the <a href=\"#features-slowFade\"><code>slowFade</code> feature</a> is not enabled, then"
                        + " <code>pInfo</code>-&gt;<code>shade</code> must not be VK_SHADE_DARK."))
                .isEqualTo(plain);
    }

    @Test
    void aLinkLabelThatSaysMoreThanANameIsNotDropped() {
        String sentence = "If the <a href=\"#features-slowFade\">%s</a> feature is enabled, maxWatts must be 0";

        assertThat(parse(sentence.formatted("slow fading"))).isPresent();
        assertThat(parse(sentence.formatted("slow or quick fading"))).isEmpty();
    }

    @Test
    void commasGiveMixedConditionsTheirScope() {
        Clause.Conditional sentence =
                (Clause.Conditional) parse("If aWatts is 1 or bWatts is 2, and cWatts is 3, dWatts must be 4")
                        .orElseThrow();

        Clause.Joined outer = (Clause.Joined) sentence.condition();
        assertThat(outer.junction()).isEqualTo(Junction.AND);
        assertThat(outer.clauses()).hasSize(2);
        assertThat(((Clause.Joined) outer.clauses().get(0)).junction()).isEqualTo(Junction.OR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "the aWatts member of ", "each element of ", "If aWatts is 1, ", "the sum of ", "a, "})
    void deepNestingIsRefusedWithoutOverflow(String opening) {
        for (int depth : new int[] {60, 390, 50_000}) {
            assertThat(parse(opening.repeat(depth) + "aWatts must")).isEmpty();
        }
    }

    @Property(seed = "20260101", tries = 3000)
    void anyStringOfPhrasesEndsInATreeOrNothing(@ForAll("phrases") String sentence) {
        Optional<Clause> tree = parse(sentence);

        assertThat(tree.isEmpty() || sentence.contains("must")).isTrue();
        assertThat(parse(sentence + " on Tuesdays")).isEmpty();
    }

    @Property(seed = "20260102", tries = 1000)
    void anyTextAfterAWholeSentenceIsNeverSkipped(@ForAll @StringLength(max = 40) String text) {
        assertThat(parse("aWatts must be 1 xyzzy" + text)).isEmpty();
    }

    @Provide
    Arbitrary<String> phrases() {
        return Arbitraries.of(FRAGMENTS).list().ofMaxSize(16).map(words -> String.join(" ", words));
    }

    private static Optional<Clause> parse(String html) {
        return Sentence.of(html).parse(List.of()).ranks().stream()
                .flatMap(List::stream)
                .findFirst();
    }
}
