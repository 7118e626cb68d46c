package dev.vkgen.spec.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' <code>a</code>::<code>b</code>   is <em>on</em> ' | a::b is on",
                "one of:<ul><li>x</li><li>y</li></ul>z | one of: x y z",
                "&lt;script&gt; &amp;lt; &#43; &#x2b; a&#8203;b | <script> &lt; + + ab",
                "a < b and c > d & e; &unknown; | a < b and c > d & e; &unknown;",
                "pname:x and fname:vkY, but the name: stays | x and vkY, but the name: stays",
                "{lceil}w {times} 2{rceil} over \\frac{w}{4} | ⌈w × 2⌉ over \\frac{w}{4}",
                "the <a href=\"#features-dim\">dim lamp</a> feature | the dim lamp feature",
                "2<sup>n</sup> | 2^n"
            })
    void plainText(String html, String plain) {
        assertThat(Markup.plain(html)).isEqualTo(plain);
    }
}
