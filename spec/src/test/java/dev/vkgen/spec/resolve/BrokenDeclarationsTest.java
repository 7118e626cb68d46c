package dev.vkgen.spec.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A broken declaration stops those who need it, with its file, line and name, and nobody else. */
class BrokenDeclarationsTest {
    @TempDir
    Path folder;

    private final TinyRegistry tiny = TinyRegistry.release("1.2.9").struct("VkSound", "float x");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "VkSuond bad; VkLamp.bad has the type VkSuond, which the registry does not define; Did you mean VkSound?",
                "const VkNowhere* bad; VkLamp.bad has the type VkNowhere; Define it",
                "Foreign bad; holds a Foreign by value; Leave the struct out",
                "void bad; holds a void by value; Leave the struct out",
                "VkLamp bad; VkLamp contains itself: VkLamp -> VkLamp; Make VkLamp.bad a pointer",
                "float bad[VK_NO_SIZE]; has the dimension VK_NO_SIZE; Define it",
                "float bad[0]; has the dimension 0; Define it",
                "float bad[VK_ATTACHMENT_UNUSED]; has the dimension VK_ATTACHMENT_UNUSED; Define it",
                "float bad[2000000000][2000000000][2000000000]; past the limit of 128 MB; Correct its dimensions",
                "float bad:3; cannot be a bit-field; integer type",
                "uint8_t bad:9; cannot be a bit-field; wide enough",
                "float*** bad; more than 2 levels; Simplify",
                "float bad(); in VkLamp, the member; Write it as a C declaration",
                "float bad*/ int x; in VkLamp, the member; Write it as a C declaration",
                "float* bad | len='cuont'; the length of VkLamp.bad is cuont; Did you mean count?",
                "float* bad | len='bad'; no integer member; Correct the name",
                "float* bad | len='count * count'; the length of VkLamp.bad; Give it an altlen",
                "float bad | selector='nothing'; the selector of VkLamp.bad is nothing; Correct the name",
                "float count | bad=''; two members named count; Rename one",
                "VkStructureType sType | values='VK_bad'; VkLamp.sType must be; Define it"
            })
    void aBrokenMember(String member, String problem, String mend) {
        tiny.typeXml("<type name='Foreign'/>")
                .struct("VkLamp | structextends='VkPhysicalDeviceProperties2'", "uint32_t count", member)
                .chained("VkPhysicalDeviceProperties2", "");
        failsOnlyWhenNeeded("bad", problem, mend);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "VK_BAD | bitpos='32'; is bit 32 of a type with 32 bits; Correct its bitpos",
                "VK_BAD | bitpos='-1'; has the bitpos; whole number",
                "VK_BAD | value='0x100000000'; does not fit VkBeamFlagBits; Correct it",
                "VK_BAD | value='1.5'; is a fraction; whole number",
                "VK_BAD | value='exit(1)'; the value of VK_BAD; Write it as a C constant",
                "VK_BAD | offset='1'; no extension number; Add an extnumber",
                "VK_BAD; has no value; Give it a value",
                "VK_BAD | alias='VK_NOWHERE'; is no constant of VkBeamFlagBits; Define it",
                "VK_BEAM_BIT | bitpos='1' comment='BAD'; has another value on line; Make the two agree",
                "BAD | bitpos='1'; is not a valid name; starts with VK_"
            })
    void aBrokenConstant(String constant, String problem, String mend) {
        tiny.flags("VkBeamFlags", "VK_BEAM_BIT").value("VkBeamFlagBits", constant);
        failsOnlyWhenNeeded("BAD", problem, mend);
    }

    @Test
    void structsThatContainEachOther() {
        tiny.struct("VkHen", "VkEgg egg").struct("VkEgg", "VkHen hens[2]");
        failsOnlyWhenNeeded("<name>egg", "VkEgg -> VkHen -> VkEgg", "Make VkHen.egg a pointer");
    }

    @Test
    void structsNestedWithoutEnd() {
        for (int level = 1000; level < 4000; level++) {
            tiny.struct("VkLevel" + level, "VkLevel" + (level + 1) + " in" + level);
        }
        failsOnlyWhenNeeded("in1063", "limit of 64 structs within each other", "Use a released vk.xml");
    }

    @Test
    void aTypeDefinedTwice() {
        tiny.struct("VkLamp", "float x").struct("VkLamp | comment='again'", "uint64_t x");
        failsOnlyWhenNeeded("again", "VkLamp is already defined on line", "Remove one");
    }

    @Test
    void aStructWithNoMembersOrNoPrefix() {
        failsOnlyWhenNeeded(tiny.struct("VkEmpty"), "VkEmpty", "has no members", "Add one");
        failsOnlyWhenNeeded(
                TinyRegistry.release("1.2.9").struct("VkSound", "float x").struct("String", "float x"),
                "String",
                "not a valid name",
                "starts with Vk");
    }

    @Test
    void aBrokenCondition() {
        tiny.enumeration("VkShade")
                .blockXml("<require depends='(VK_a+'><enum extends='VkShade' name='VK_A' value='1'/></require>");
        failsOnlyWhenNeeded("depends", "the condition \"(VK_a+\" ends where a name should be", "close every bracket");
    }

    @Test
    void anAliasCycle() {
        Path vkXml = tiny.alias("VkHen", "VkEgg").alias("VkEgg", "VkHen").write(folder);
        assertThatThrownBy(() -> RegistryReader.read(vkXml))
                .isInstanceOf(SpecException.class)
                .hasMessageContainingAll(
                        vkXml + ":" + line(tiny, "VkHen") + ": ", "VkHen -> VkEgg -> VkHen", "Break the cycle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/", "\\u000a", "$L", "{@code", "&lt;script>", "/../../x", "é", " x", "&#10;x", "."})
    void noNameCanBecomeAPathOrCode(String hostile) {
        List<Consumer<TinyRegistry>> places = List.of(
                r -> r.struct("VkA" + hostile, "float x"),
                r -> r.struct("VkA", "float x").alias("VkB" + hostile, "VkA"),
                r -> r.typeXml("<type category='struct' name='VkA'><member><type>float</type><name>x" + hostile
                                + "</name></member></type>")
                        .require("VkA"),
                r -> r.enumeration("VkA" + hostile),
                r -> r.enumeration("VkA", "VK_A" + hostile),
                r -> r.flags("VkAFlags" + hostile),
                r -> r.handle("VkA" + hostile),
                r -> r.constant("VK_A" + hostile, "1"),
                r -> r.value("VkFormat", "VK_A" + hostile + " | alias='VK_FORMAT_UNDEFINED'"),
                r -> r.extension("VK_EXT_a" + hostile, 1),
                r -> r.blockXml("<deprecate><type name='VkFormat' supersededby='VkA" + hostile + "'/></deprecate>"),
                r -> r.blockXml("<require depends='VK_a" + hostile + "'><type name='VkFormat'/></require>"));
        for (Consumer<TinyRegistry> place : places) {
            TinyRegistry registry = TinyRegistry.release("1.2.9");
            place.accept(registry);
            Path vkXml = registry.write(folder);
            assertThatThrownBy(
                            () -> RegistryReader.select(vkXml, List.of("all")),
                            registry.xml().replace("%", "%%"))
                    .isInstanceOf(SpecException.class)
                    .hasMessageStartingWith(vkXml + ":")
                    .hasMessageNotContaining("\n");
        }
    }

    private void failsOnlyWhenNeeded(String onTheLine, String problem, String mend) {
        failsOnlyWhenNeeded(tiny, onTheLine, problem, mend);
    }

    private void failsOnlyWhenNeeded(TinyRegistry source, String onTheLine, String problem, String mend) {
        Registry registry = source.read(folder);
        assertThat(Selection.of(registry, List.of("VkSound")).structs()).hasSize(1);
        assertThat(registry.limits()).isEmpty();
        assertThatThrownBy(() -> Selection.of(registry, List.of("all")))
                .isInstanceOf(SpecException.class)
                .hasMessageStartingWith(folder.resolve("vk.xml") + ":" + line(source, onTheLine) + ": ")
                .hasMessageContainingAll(problem, mend);
    }

    private static long line(TinyRegistry source, String text) {
        return source.xml().lines().takeWhile(line -> !line.contains(text)).count() + 1;
    }
}
