package dev.vkgen.spec.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Scalar;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Declarators, conditions, lengths and literals: known answers, and for any text a result or a plain error. */
class SmallLanguagesTest {
    private static final Lengths.Constants CONSTANTS =
            name -> name.equals("VK_N") ? OptionalInt.of(16) : OptionalInt.empty();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "const  char * const*  names | const char* const* names | true | 2",
                "char const*name | const char* name | true | 1",
                "struct VkBase*pNext | struct VkBase* pNext | false | 1",
                "constant structure | constant structure | false | 0",
                "float m [0x3] [ VK_N ] | float m[3][VK_N] | false | 0",
                "uint32_t mask : 8 | uint32_t mask:8 | false | 0"
            })
    void declarators(String text, String spelling, boolean constant, int pointers) throws SyntaxException {
        assertThat(Declarator.parse(text))
                .extracting(Declarator::spelling, Declarator::constant, Declarator::pointers)
                .containsExactly(spelling, constant, pointers);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "float",
                "float a, b",
                "unsigned int a",
                "float a[",
                "float a[]",
                "float a[-1]",
                "int* a:3",
                "int a:0",
                "float 1a"
            })
    void whatIsNoDeclaratorIsRefused(String text) {
        assertThatThrownBy(() -> Declarator.parse(text)).isInstanceOf(SyntaxException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "(~0U), UINT32, 4294967295",
        "(~0U-2), UINT32, 4294967293",
        "(~2U), UINT32, 4294967293",
        "(~0ULL), UINT64, -1",
        "0x7FFFFFFF, UINT32, 2147483647",
        "0xFF, UINT32, 255",
        "010, UINT32, 8",
        "0, UINT32, 0",
        "-13, UINT32, -13",
        "0x100000000, UINT64, 4294967296",
        "1000.0F, FLOAT, 1000.0",
        "0.25f, FLOAT, 0.25"
    })
    void literals(String text, Scalar type, String value) throws SyntaxException {
        assertThat(Literal.parse(text).type()).isEqualTo(type);
        assertThat(Literal.parse(text).value()).hasToString(value);
    }

    @Test
    void lengths() throws SyntaxException {
        assertThat(Lengths.parse("(n + 31) / 32", CONSTANTS)).isEqualTo(new Length.Computed("n", 31, 32));
        assertThat(Lengths.parse("2*ename:VK_N", CONSTANTS)).isEqualTo(new Length.Fixed(32));
        assertThat(Lengths.parse("n,1", CONSTANTS)).isEqualTo(new Length.Count("n"));
        assertThat(Lengths.parse("n + 32 / 16", CONSTANTS)).isEqualTo(new Length.Computed("n", 2, 1));
        for (String text : List.of("n / 4 + 1", "n / 0", "4 / n", "65536 * 65536", "n - 1")) {
            assertThatThrownBy(() -> Lengths.parse(text, CONSTANTS), text).isInstanceOf(SyntaxException.class);
        }
    }

    @Test
    void hugeConditionsAreRefused() {
        for (String text : List.of("(".repeat(100_000), "(a,b)+".repeat(60) + "c", "a+".repeat(100_000) + "a")) {
            assertThatThrownBy(() -> Depends.alternatives(text)).isInstanceOf(SyntaxException.class);
        }
    }

    @Property(seed = "1", tries = 500)
    void alternativesMeanWhatTheExpressionMeans(
            @ForAll("conditions") String condition, @ForAll("trueTerms") Set<String> terms) throws SyntaxException {
        assertThat(Depends.alternatives(condition).stream().anyMatch(terms::containsAll))
                .isEqualTo(Depends.holds(condition, terms));
    }

    @Provide
    Arbitrary<String> conditions() {
        return Arbitraries.recursive(
                () -> Arbitraries.of("a", "b", "c", "S::m"),
                inner -> inner.list()
                        .ofSize(2)
                        .flatMap(parts -> Arbitraries.of("%s+%s", "%s,%s", "%s+(%s)", "%s,(%s)")
                                .map(form -> form.formatted(parts.get(0), parts.get(1)))),
                0,
                3);
    }

    @Provide
    Arbitrary<Set<String>> trueTerms() {
        return Arbitraries.of("a", "b", "c", "S::m").set();
    }

    @Property(seed = "2", tries = 5000)
    void anyTextGivesAResultOrAPlainError(@ForAll("soup") String text) {
        List<Callable<Object>> parsers = List.of(
                () -> Declarator.parse(text),
                () -> Declarator.parse("float x" + text),
                () -> Declarator.parseTypedef(text),
                () -> Depends.alternatives(text),
                () -> Depends.holds(text, Set.of("n")),
                () -> Lengths.parse(text, CONSTANTS),
                () -> Literal.parse(text));
        for (Callable<Object> parser : parsers) {
            try {
                if (parser.call() instanceof Declarator declarator) {
                    assertThat(Declarator.parse(declarator.spelling())).isEqualTo(declarator);
                }
            } catch (Exception e) {
                assertThat(e).isInstanceOf(SyntaxException.class).hasMessageNotContaining("\n");
            }
        }
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(
                        "const ",
                        "struct ",
                        "typedef ",
                        "#else",
                        "#endif",
                        "n",
                        "VK_N",
                        " ",
                        "*",
                        "[",
                        "]",
                        "[2]",
                        ":",
                        ";",
                        "(",
                        ")",
                        "+",
                        ",",
                        "!",
                        "/",
                        "-",
                        "~",
                        ".",
                        "0",
                        "1",
                        "0x",
                        "U",
                        "L",
                        "f",
                        "e",
                        "2147483647",
                        "99999999999999999999",
                        "ename",
                        "null-terminated",
                        "\n",
                        "é",
                        "\\")
                .list()
                .ofMaxSize(7)
                .map(parts -> String.join("", parts));
    }
}
