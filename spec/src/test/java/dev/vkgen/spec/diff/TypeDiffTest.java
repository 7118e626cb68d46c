package dev.vkgen.spec.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeDiffTest {
    @TempDir
    Path dir;

    private final TinyRegistry old = TinyRegistry.release("1.2.150");
    private final TinyRegistry current = TinyRegistry.release("1.3.210");

    private List<String> changes(String... includes) {
        return lines(
                ReleaseDiff.between(old.read(dir.resolve("a")), current.read(dir.resolve("b")), List.of(includes)));
    }

    private static List<String> lines(ReleaseDiff diff) {
        return diff.types().stream()
                .filter(change -> !change.type().equals("VkStructureType"))
                .map(change -> (change.breaking() ? "! " : "") + change.type() + ": " + change.description())
                .toList();
    }

    @Test
    void aPromotionIsARenameThatBreaksNothingUntilItIsUndone() {
        old.extension("VK_KHR_lamp", 1).struct("VkLampKHR", "float level").struct("VkRoom", "VkLampKHR lamp");
        current.core("1.3").struct("VkLamp", "float level");
        current.extension("VK_KHR_lamp", 1).alias("VkLampKHR", "VkLamp").struct("VkRoom", "VkLamp lamp");

        String promotion = "VkLamp: renamed from VkLampKHR, promoted to VK_VERSION_1_3";
        assertThat(changes("VkRoom")).containsExactly(promotion);
        assertThat(changes("VkLamp")).containsExactly(promotion);
        assertThat(lines(ReleaseDiff.between(
                        current.read(dir.resolve("b")), old.read(dir.resolve("a")), List.of("VkRoom"))))
                .containsExactly("! VkLampKHR: renamed from VkLamp; the old name is gone");
    }

    @Test
    void aRenamedEnumTypeCanBreakJavaCode() {
        old.enumeration("VkShadeKHR", "VK_DARK");
        current.enumeration("VkShade", "VK_DARK").alias("VkShadeKHR", "VkShade");

        assertThat(changes("VkShadeKHR"))
                .containsExactly("! VkShade: renamed from VkShadeKHR; declarations in Java need the new name");
    }

    @Test
    void membersAndLayouts() {
        old.struct("VkLamp", "uint32_t a", "uint32_t oldName", "uint32_t c", "uint8_t gone", "float last");
        current.struct(
                "VkLamp",
                "uint32_t a | optional='true'",
                "uint32_t newName",
                "uint64_t c",
                "float last",
                "float extra");

        assertThat(changes("VkLamp"))
                .containsExactly(
                        "! VkLamp: size in bytes changed from 20 to 24",
                        "! VkLamp: alignment in bytes changed from 4 to 8",
                        "VkLamp: a changed from required to optional",
                        "! VkLamp: newName renamed from oldName",
                        "! VkLamp: member changed from uint32_t c to uint64_t c",
                        "! VkLamp: member uint8_t gone removed",
                        "VkLamp: new member float extra");
    }

    @Test
    void swappedMembersAndResizedArraysBreak() {
        old.constant("VK_N", "2").struct("VkLamp", "float x", "float y", "uint8_t z[<enum>VK_N</enum>]");
        current.constant("VK_N", "3").struct("VkLamp", "float y", "float x", "uint8_t z[<enum>VK_N</enum>]");

        assertThat(changes("VkLamp"))
                .containsExactly(
                        "! VK_N: value changed from 2 to 3",
                        "! VkLamp: the offset of x changed from byte 0 to byte 4",
                        "! VkLamp: the offset of y changed from byte 4 to byte 0",
                        "! VkLamp: member changed from z [2] to z [3]");
    }

    @Test
    void constantsGoByEveryName() {
        old.enumeration("VkShade", "VK_A=0", "VK_B_KHR=1", "VK_C=2", "VK_D=3")
                .value("VkShade", "VK_MOVES | alias='VK_A'")
                .value("VkShade", "VK_TYPO | alias='VK_A'");
        current.enumeration("VkShade", "VK_A=0", "VK_B=1", "VK_C=7", "VK_E=4")
                .value("VkShade", "VK_B_KHR | alias='VK_B'")
                .value("VkShade", "VK_MOVES | alias='VK_B'");

        assertThat(changes("VkShade"))
                .containsExactlyInAnyOrder(
                        "! VkShade: alias VK_TYPO of VK_A removed",
                        "! VkShade: VK_MOVES changed from 0 to 1",
                        "VkShade: VK_B renamed from VK_B_KHR",
                        "VkShade: alias VK_MOVES of VK_B added",
                        "! VkShade: VK_C changed from 2 to 7",
                        "! VkShade: VK_D removed",
                        "VkShade: new VK_E = 4");
    }

    @Test
    void chainsAndDeprecations() {
        old.chained("VkLamp", "").chained("VkFuse | structextends='VkLamp'", "");
        current.chained("VkLamp", "").chained("VkFuse", "");
        current.extension("VK_EXT_dimmer", 2).chained("VkDimmerEXT | structextends='VkLamp'", "");
        current.core("1.3").blockXml("<deprecate><type name='VkLamp'/></deprecate>");

        assertThat(changes("VkLamp"))
                .containsExactly(
                        "VkDimmerEXT: new struct, from VK_EXT_dimmer",
                        "! VkFuse: struct leaves the selection",
                        "VkLamp: deprecated by VK_VERSION_1_3",
                        "VkLamp: the pNext chain now takes VkDimmerEXT",
                        "! VkLamp: the pNext chain no longer takes VkFuse");
        assertThat(changes("VkFuse")).containsExactly("! VkFuse: no longer extends VkLamp");
    }

    @Test
    void anIncludeNeedBeInOneReleaseOnly() {
        old.struct("VkCandle", "float wax");
        current.extension("VK_EXT_dimmer", 2).struct("VkDimmerEXT", "float level");

        assertThat(changes("VK_EXT_dimmer", "VkCandle"))
                .containsExactly("! VkCandle: struct removed", "VkDimmerEXT: new struct, from VK_EXT_dimmer");
        assertThatThrownBy(() -> changes("VkDimerEXT"))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("Did you mean VkDimmerEXT?");
    }

    @Test
    void aBrokenStructOutsideTheSelectionDoesNotMatter() {
        old.struct("VkRoom", "float size").struct("VkLamp", "VkUndefined part");
        current.struct("VkRoom", "VkLamp size").struct("VkLamp", "float part");

        assertThat(changes("VkRoom")).contains("VkLamp: struct joins the selection");
    }
}
