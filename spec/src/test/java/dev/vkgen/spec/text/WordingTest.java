package dev.vkgen.spec.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.testing.Shared;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private static Wording of(String html) {
        return Wording.of(html, name -> name.equals("VK_A_KHR") ? "VK_A" : name);
    }

    @Test
    void storedFingerprintsStayValid() {
        Wording wording = of("If the <code>lamp</code> is on, <code>shade</code> must be VK_B, or VK_A_KHR.");
        assertThat(wording.text()).isEqualTo("if lamp is on shade must be VK_A or VK_B");
        assertThat(wording.constants()).containsExactly("VK_A", "VK_B");
        assertThat(wording.fingerprint()).isEqualTo("14fc71d4152028fc");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<code>x</code> <strong class=\"purple\">must</strong> be <a href=\"#VkShade\">VK_A</a> | pname:x must   be <code>VK_A_KHR</code>.",
                "x must be VK_A, VK_B, or VK_C | x must be VK_C, VK_A or VK_B",
                "x must be VK_A or VK_B or VK_C | x must be VK_C, VK_A or VK_B",
                "x is one of:<div><ul><li><p>VK_B</p></li><li><p>VK_A</p></li></ul></div> | x is one of: VK_A, VK_B",
                "If the <a href=\"#features-dimLamps\">dim lamp</a> feature is off | If <code>dimLamps</code> is off",
                "If <a href=\"#features-wrong\"><code>dim</code></a> is off | If the <code>dim</code> feature is off",
                "If neither of the lamps is on, then a given x is 0 | If neither lamps is on x is 0",
                "x has a depth aspect | x has a depth component",
                "For any element of x | For each element of x",
                "The value of x&#8217;s p&#8594;q is &gt; 0 | Value of x's p-&gt;q is > 0",
                "x lacks <code>VK_PLANE<em>{ibit}</em>BIT</code> | x lacks <code>VK_PLANE_<em>i</em>_BIT</code>"
            })
    void editingKeepsTheFingerprint(String before, String after) {
        assertThat(of(after)).isEqualTo(of(before));
        assertThat(of(after).fingerprint()).isEqualTo(of(before).fingerprint());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x must be 0 | x must not be 0",
                "x must be 1.0 | x must be 10",
                "x must be 2<sup>32</sup> | x must be 232",
                "x &lt; y | x &gt; y",
                "x has VK_A or VK_B | x has VK_A and VK_B",
                "x has VK_A or VK_B and VK_C | x has VK_A or VK_C and VK_B",
                "x has VK_A or VK_B and VK_C | x has VK_B or VK_A and VK_C",
                "If x is VK_A, VK_B must be set | If x is VK_B, VK_A must be set",
                "x and y are VK_A and VK_B respectively | x and y are VK_B and VK_A respectively",
                "If x is 0, y is 1 | If y is 1, x is 0",
                "<code>srcMask</code> is 0 | <code>dstMask</code> is 0",
                "<code>r</code> <code>a</code> is 0 | <code>r</code> is 0",
                "pname:a must be 0 | must be 0",
                "x is not 0 for any element | x is not 0 for each element",
                "x has a color aspect | x has a color component",
                "If <a href=\"#features-a\">some lamps</a> is off | If <a href=\"#features-b\">some lamps</a> is off"
            })
    void meaningChangesIt(String before, String after) {
        assertThat(of(after).fingerprint()).isNotEqualTo(of(before).fingerprint());
    }

    @Test
    void theShapeIgnoresOnlyConstants() {
        Wording one = of("x must be VK_A if VK_EXT_dim is on");
        Wording three = of("x must be VK_A, VK_B_4x4 or VK_C if VK_EXT_dim is on");
        assertThat(three.fingerprint()).isNotEqualTo(one.fingerprint());
        assertThat(three.shape()).isEqualTo(one.shape());
        assertThat(three.constants()).containsExactly("VK_A", "VK_B_4x4", "VK_C");
        assertThat(of("x must not be VK_A if VK_EXT_dim is on").shape()).isNotEqualTo(one.shape());
    }

    @ParameterizedTest
    @CsvSource({
        "VkMemoryBarrier2, srcStageMask-03929, 1.2.189, 1.4.359, true",
        "VkAttachmentReference2, layout-03077, 1.2.189, 1.3.290, true",
        "VkAttachmentReference2, layout-03077, 1.3.290, 1.4.321, false",
        "VkAttachmentReference2, layout-03077, 1.4.321, 1.4.359, true",
        "VkAttachmentDescription, format-03280, 1.2.189, 1.4.359, false",
        "VkSubpassDescriptionDepthStencilResolve, depthResolveMode-03183, 1.2.189, 1.4.359, false",
        "VkRenderPassCreateInfo, pDependencies-00837, 1.2.189, 1.4.359, false",
        "VkMemoryBarrier2, srcAccessMask-06256, 1.3.239, 1.4.359, false"
    })
    void realRulesKeepTheirFingerprintUntilTheirMeaningChanges(
            String struct, String id, String older, String newer, boolean same) {
        assertThat(real(older, struct, id).equals(real(newer, struct, id))).isEqualTo(same);
    }

    private static Wording real(String release, String struct, String id) {
        Registry registry = Shared.registry(release);
        String owner = registry.struct(struct).isPresent() ? struct : struct + "KHR";
        Rule rule = registry.rules(owner).stream()
                .filter(r -> r.vuid().endsWith(id))
                .findFirst()
                .orElseThrow();
        return Wording.of(rule.html(), Shared.registry("1.4.359")::primaryName);
    }

    @Test
    void noTwoTextsOfOneStructShareAFingerprint() {
        Registry registry = Shared.registry("1.4.359");
        for (String struct : registry.structNames()) {
            Map<String, String> texts = new HashMap<>();
            for (Rule rule : registry.rules(struct)) {
                String fingerprint =
                        Wording.of(rule.html(), UnaryOperator.identity()).fingerprint();
                assertThat(texts.computeIfAbsent(fingerprint, unused -> rule.text()))
                        .isEqualTo(rule.text());
            }
        }
    }

    @Property(seed = "4", tries = 3000)
    void anyMarkupGivesOneCleanLine(@ForAll("markup") String html) {
        assertThat(Markup.plain(html))
                .doesNotContain("\n", "\0", "  ")
                .doesNotStartWith(" ")
                .doesNotEndWith(" ");
        assertThat(of(html).fingerprint()).matches("[0-9a-f]{16}");
    }

    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.of(
                        "<",
                        ">",
                        "</",
                        "<a",
                        " href=\"#features-",
                        "\"",
                        "<a href=\"#features-x\">",
                        "</a>",
                        "<code>",
                        "</code>",
                        "<p>",
                        "&",
                        "#",
                        "x",
                        ";",
                        "&#0;",
                        "&#55296;",
                        "&#99999999;",
                        "{",
                        "}",
                        "pname",
                        "name:",
                        ":",
                        "VK_A",
                        ",",
                        " or ",
                        " ",
                        "\n",
                        ".",
                        "1",
                        "\ud835")
                .list()
                .ofMaxSize(10)
                .map(parts -> String.join("", parts));
    }
}
