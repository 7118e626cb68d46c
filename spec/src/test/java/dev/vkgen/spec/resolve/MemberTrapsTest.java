package dev.vkgen.spec.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.model.Length;
import dev.vkgen.spec.model.Member;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.TypeRef;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Members and layouts. The expected offsets are those of the System V x86-64 ABI. */
class MemberTrapsTest {
    @TempDir
    Path folder;

    private final TinyRegistry tiny = TinyRegistry.release("1.2.9").constant("VK_NAME_SIZE", "5");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uint8_t a; uint64_t b; uint8_t c | 0/8 64/64 128/8 | 24",
                "uint32_t a:24; uint32_t b:8; VkFormatFeatureFlags c:24; uint32_t d:8; uint64_t e | 0/24 24/8 32/24 56/8 64/64 | 16",
                "uint32_t a:20; uint32_t b:20; uint8_t c | 0/20 32/20 56/8 | 8",
                "uint8_t a; uint32_t b:4 | 0/8 8/4 | 4",
                "char a[VK_NAME_SIZE]; float b[3][4] | 0/40 64/384 | 56",
                "uint8_t a; const char* const* b; size_t c | 0/8 64/64 128/64 | 24",
                "uint8_t a; VkLater b[2]; VkEither c | 0/8 64/256 320/128 | 56"
            })
    void membersArePlacedAsInC(String members, String places, int size) {
        Struct struct = tiny.struct("VkLamp", members.split(";", -1))
                .struct("VkLater", "uint64_t x", "uint8_t y")
                .union("VkEither", "float x[3]", "VkDeviceSize y")
                .read(folder)
                .struct("VkLamp")
                .orElseThrow();
        assertThat(struct.members().stream().map(m -> m.offsetBits() + "/" + m.sizeBits()))
                .containsExactly(places.split(" "));
        assertThat(struct.size()).isEqualTo(size);
    }

    @Test
    void commentsAndMissingBlanksDoNotDisturbADeclarator() {
        Member member = only("<member><type>float</type><name alias='VK_EXT_a'>m</name>[3][<enum>VK_NAME_SIZE</enum>]"
                + "<comment>see *p[9]:1</comment></member>");
        assertThat(member.cDeclaration()).isEqualTo("float m[3][VK_NAME_SIZE]");
        assertThat(member.dimensions()).containsExactly(3, 5);
        assertThat(member.pointers()).isZero();
        assertThat(member.aliases()).isEmpty();
    }

    @Test
    void lengthsTakeEveryForm() {
        Struct struct = tiny.struct(
                        "VkLamp",
                        "const void* early | len='n'",
                        "uint32_t n",
                        "const uint32_t* latex | len='latexmath:[n \\over 4]' altlen='n / 4'",
                        "const uint8_t* product | len='2*VK_NAME_SIZE'",
                        "const char* text | len='null-terminated'",
                        "const char* const* texts | len='n,null-terminated' optional='false,true'",
                        "float inline[4] | len='n'")
                .read(folder)
                .struct("VkLamp")
                .orElseThrow();
        Length n = new Length.Count("n");
        assertThat(struct.members())
                .extracting(Member::length)
                .containsExactly(
                        n,
                        null,
                        new Length.Computed("n", 0, 4),
                        new Length.Fixed(10),
                        new Length.NullTerminated(),
                        n,
                        n);
        assertThat(struct.member("texts").orElseThrow().optional()).containsExactly(false, true);
        assertThat(struct.member("inline").orElseThrow().pointers()).isZero();
    }

    @Test
    void aliasesInAttributesAndMembersAreFollowed() {
        Registry registry = tiny.alias("VkHeadKHR", "VkHead")
                .alias("VkTailKHR", "VkTail")
                .alias("VkFormatKHR", "VkFormat")
                .value("VkFormat", "VK_FORMAT_R8_KHR | alias='VK_FORMAT_R8_UNORM'")
                .struct(
                        "VkHead | returnedonly='true'",
                        "struct VkHead* pNext",
                        "VkFormatKHR format | flagsextend='VkTailKHR' deprecated='unused'",
                        "VkArms arms | selector='format' noautovalidity='true'")
                .union("VkArms", "float red | selection='VK_FORMAT_R8_KHR'")
                .chained("VkTail | structextends='VkHeadKHR,VkHead' allowduplicate='false'", "")
                .read(folder);

        Struct head = registry.struct("VkHeadKHR").orElseThrow();
        Struct tail = registry.struct("VkTail").orElseThrow();
        assertThat(head.returnedOnly()).isTrue();
        assertThat(head.sType()).isNull();
        assertThat(head.member("pNext").orElseThrow().optionalAt(0)).isTrue();
        assertThat(head.member("format").orElseThrow())
                .extracting(m -> m.type().name(), Member::replacedBy, Member::deprecated)
                .containsExactly("VkFormat", "VkTail", "unused");
        assertThat(head.member("arms").orElseThrow())
                .extracting(Member::selector, Member::noAutoValidity)
                .containsExactly("format", true);
        assertThat(registry.struct("VkArms").orElseThrow().members().get(0).selection())
                .containsExactly("VK_FORMAT_R8_UNORM");
        assertThat(tail.extendsStructs()).containsExactly("VkHead");
        assertThat(tail.allowDuplicate()).isFalse();
        assertThat(tail.sType().name()).isEqualTo("VK_STRUCTURE_TYPE_TAIL");
        assertThat(registry.extendedBy("VkHeadKHR")).containsExactly("VkTail");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<type name='HWND' requires='windows.h'/> | HWND | ADDRESS | 64",
                "<type name='DWORD'/> | DWORD | NUMBER | 32",
                "<type name='StdVideoH999LevelIdc'/> | StdVideoH999LevelIdc | NUMBER | 32",
                "<type category='basetype'>#ifdef __OBJC__ typedef id&lt;T> T_id; #else typedef void* <name>T_id</name>; #endif</type> | T_id | ADDRESS | 64",
                "<type category='basetype'>typedef <type>VkDeviceSize</type> <name>VkSpan</name>;</type> | VkSpan | NUMBER | 64",
                "<type category='funcpointer'>typedef void (*<name>PFN_old</name>)(<type>float</type> x);</type> | PFN_old | FUNCTION_POINTER | 64",
                "<type category='funcpointer'><proto><type>void</type> <name>PFN_new</name></proto></type> | PFN_new | FUNCTION_POINTER | 64"
            })
    void foreignAndBaseTypesHaveTheirSizes(String definition, String name, TypeRef.Kind kind, int bits) {
        tiny.typeXml(definition);
        Member member = only("<member><type>" + name + "</type> <name>m</name></member>");
        assertThat(member.type().kind()).isEqualTo(kind);
        assertThat(member.sizeBits()).isEqualTo(bits);
    }

    private Member only(String member) {
        return tiny.typeXml("<type category='struct' name='VkLamp'>" + member + "</type>")
                .require("VkLamp")
                .read(folder)
                .struct("VkLamp")
                .orElseThrow()
                .members()
                .get(0);
    }
}
