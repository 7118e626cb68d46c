package dev.vkgen.spec.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.CoreVersion;
import dev.vkgen.spec.model.Deprecation;
import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Extension;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What belongs to the API, and what provides it. */
class ApiTrapsTest {
    @TempDir
    Path folder;

    private final TinyRegistry tiny = TinyRegistry.release("1.2.9");

    @Test
    void whatBelongsToAnotherApiIsLeftOut() {
        Registry registry = tiny.struct(
                        "VkLamp",
                        "uint64_t a | api='vulkansc'",
                        "uint32_t a | api='vulkansc,vulkan'",
                        "float b | api='vulkanbase'")
                .typeXml("<type api='vulkansc' category='define'>#define <name>VK_HEADER_VERSION</name> 22</type>")
                .typeXml(
                        "<type category='struct' name='VkSafe'><member><type>float</type><name>x</name></member></type>")
                .blockXml("<require api='vulkansc'><type name='VkSafe'/></require>")
                .sectionXml(
                        "<feature api='vulkansc' name='VKSC_VERSION_1_0' number='1.0'><remove><type name='VkLamp'/></remove></feature>")
                .extension("VK_EXT_off | supported='disabled'", 2)
                .chained("VkOffEXT | structextends='VkLamp'", "")
                .alias("VkLampEXT", "VkLamp")
                .extension("VK_EXT_sc | supported='vulkansc'", 3)
                .value("VkFormat", "VK_FORMAT_SC_EXT | offset='0'")
                .extension(
                        "VK_EXT_on | supported='vulkansc,vulkan' platform='xcb' provisional='true' promotedto='VK_VERSION_1_2'",
                        4)
                .read(folder);

        assertThat(registry.version()).hasToString("1.2.9");
        assertThat(registry.structNames()).containsExactly("VkLamp");
        assertThat(registry.struct("VkLamp").orElseThrow().size()).isEqualTo(4);
        assertThat(registry.struct("VkLamp").orElseThrow().aliases()).isEmpty();
        assertThat(registry.extendedBy("VkLamp")).isEmpty();
        assertThat(registry.enumConstant("VK_FORMAT_SC_EXT")).isEmpty();
        assertThat(registry.extensions())
                .containsExactly(new Extension("VK_EXT_on", 4, "VK_VERSION_1_2", null, "xcb", true, List.of()));
    }

    @Test
    void vulkansOwnRemovalsApply() {
        Registry registry = tiny.struct("VkGone", "float x")
                .core("1.2")
                .blockXml(
                        "<remove><type name='VkGone'/><enum name='VK_FORMAT_R8_UNORM'/><feature name='x' struct='VkY'/></remove>")
                .read(folder);
        assertThat(registry.struct("VkGone")).isEmpty();
        assertThat(registry.enumConstant("VK_FORMAT_R8_UNORM")).isEmpty();
    }

    @Test
    void internalBlocksGoByTheirPublicName() {
        Registry registry = tiny.typeXml(struct("VkLamp", "float"))
                .sectionXml("<feature api='vulkan' apitype='internal' name='VK_GRAPHICS_VERSION_1_1' number='1.1'>"
                        + "<require><type name='VkLamp'/><feature name='lamp' struct='VkLamp'/></require></feature>")
                .core("1.2")
                .blockXml(
                        "<deprecate><type name='VkLamp' supersededby='VkLamp2'/><type name='VkNotRequired'/></deprecate>")
                .typeXml(struct("VkNotRequired", "float"))
                .read(folder);

        Struct lamp = registry.struct("VkLamp").orElseThrow();
        assertThat(providers(lamp.providers())).containsExactly("VK_VERSION_1_1");
        assertThat(lamp.deprecation()).isEqualTo(new Deprecation("VK_VERSION_1_2", "VkLamp2"));
        assertThat(registry.structNames()).containsExactly("VkLamp");
        assertThat(registry.coreVersions())
                .hasSize(3)
                .contains(new CoreVersion("VK_VERSION_1_1", 1, 1, List.of("VkLamp")));
    }

    @Test
    void typesThatNoBlockRequiresComeWithTheirUsers() {
        Registry registry = tiny.typeXml(
                        struct("VkOuter", "VkInner") + struct("VkInner", "float") + struct("VkPart", "VkInner"))
                .sectionXml("<commands><command><proto><type>void</type> <name>vkLight</name></proto>"
                        + "<param>const <type>VkOuter</type>* <name>p</name></param></command></commands>")
                .requireXml("<command name='vkLight'/>")
                .extension("VK_EXT_a", 1)
                .struct("VkFirstEXT", "VkPart part")
                .extension("VK_EXT_b", 2)
                .struct("VkSecondEXT", "VkPart part")
                .read(folder);

        assertThat(providers(registry.struct("VkInner").orElseThrow().providers()))
                .containsExactly("VK_VERSION_1_0");
        assertThat(providers(registry.struct("VkPart").orElseThrow().providers()))
                .containsExactly("VK_EXT_a", "VK_EXT_b");
        assertThat(registry.extension("VK_EXT_b").orElseThrow().types()).containsExactly("VkPart", "VkSecondEXT");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "depends='VK_b,VK_c+VK_d'; VK_EXT_a+VK_b+VK_d VK_EXT_a+VK_c+VK_d",
                "depends='VK_b,(VK_c+VK_d)'; VK_EXT_a+VK_b VK_EXT_a+VK_c+VK_d",
                "depends='VK_b,(VK_b+VK_c)'; VK_EXT_a+VK_b",
                "depends='VK_b+VkLampFeatures::lamp'; VK_EXT_a+VK_b",
                "extension='VK_b,VK_c' feature='VK_VERSION_1_1'; VK_EXT_a+VK_VERSION_1_1+VK_b VK_EXT_a+VK_VERSION_1_1+VK_c"
            })
    void conditionsOfABlockBecomeAlternatives(String attributes, String expected) {
        Registry registry = tiny.extension("VK_EXT_a", 1)
                .blockXml("<require " + attributes
                        + "><enum extends='VkFormat' name='VK_FORMAT_A' offset='0'/></require>")
                .read(folder);
        assertThat(providers(registry.enumConstant("VK_FORMAT_A").orElseThrow().providers()))
                .containsExactly(expected.split(" "));
    }

    @Test
    void aConstantHasTheProvidersOfAllItsNames() {
        Registry registry = tiny.extension("VK_EXT_a", 3)
                .value("VkFormat", "VK_FORMAT_A_EXT | alias='VK_FORMAT_A_KHR'")
                .value("VkFormat", "VK_FORMAT_R8_EXT | alias='VK_FORMAT_R8_UNORM'")
                .extension("VK_KHR_a", 4)
                .value("VkFormat", "VK_FORMAT_A_KHR | alias='VK_FORMAT_A'")
                .extension("VK_KHR_again", 5)
                .value("VkFormat", "VK_FORMAT_A | extnumber='3' offset='2' dir='-'")
                .core("1.1")
                .value("VkFormat", "VK_FORMAT_A | extnumber='3' offset='2' dir='-'")
                .read(folder);

        EnumConstant a = registry.enumConstant("VK_FORMAT_A_EXT").orElseThrow();
        assertThat(a.name()).isEqualTo("VK_FORMAT_A");
        assertThat(a.value()).isEqualTo(-1_000_002_002);
        assertThat(a.aliases()).containsExactly("VK_FORMAT_A_EXT", "VK_FORMAT_A_KHR");
        assertThat(providers(a.providers())).containsExactly("VK_VERSION_1_1", "VK_EXT_a", "VK_KHR_a", "VK_KHR_again");
        assertThat(registry.enumConstant("VK_FORMAT_R8_EXT").orElseThrow().providers())
                .isEmpty();
    }

    @Test
    void theMaskDecidesTheWidthOfItsBits() {
        Registry registry = tiny.typeXml(
                        "<type category='bitmask' bitvalues='VkWideFlagBits'>typedef <type>VkFlags64</type> <name>VkWideFlags</name>;</type>")
                .typeXml("<type category='enum' name='VkWideFlagBits'/>")
                .sectionXml("<enums name='VkWideFlagBits' type='bitmask'><enum name='VK_WIDE_BIT' bitpos='31'/>"
                        + "<enum name='VK_WIDE_BOTH' value='0x00000003'/></enums>")
                .flags("VkReservedFlags")
                .struct("VkLamp", "VkReservedFlags reserved", "VkWideFlagBits bit", "VkWideFlags mask")
                .read(folder);

        assertThat(registry.enumeration("VkWideFlagBits").orElseThrow().constants())
                .extracting(EnumConstant::value)
                .containsExactly(0x8000_0000L, 3L);
        assertThat(registry.flags("VkReservedFlags").orElseThrow().bits()).isNull();
        assertThat(registry.struct("VkLamp").orElseThrow().size()).isEqualTo(24);
    }

    @Test
    void apiConstantsTakeTheirTypeFromTheirSpelling() {
        Registry registry = tiny.constant("VK_A", "(~0U-1)")
                .constant("VK_B", "(~0ULL)")
                .constant("VK_C", "1000.0f")
                .constant("VK_D | type='uint64_t'", "4")
                .extension("VK_EXT_a", 1)
                .requireXml("<enum name='VK_A_EXT' alias='VK_A'/><enum name='VK_EXT_A_SPEC_VERSION' value='1'/>"
                        + "<enum name='VK_EXT_A_EXTENSION_NAME' value='&quot;VK_EXT_a&quot;'/>")
                .read(folder);

        assertThat(registry.constants().stream().map(c -> c.name() + c.aliases() + c.type() + " " + c.value()))
                .containsExactly(
                        "VK_A[VK_A_EXT]UINT32 4294967294",
                        "VK_ATTACHMENT_UNUSED[]UINT32 4294967295",
                        "VK_B[]UINT64 -1",
                        "VK_C[]FLOAT 1000.0",
                        "VK_D[]UINT64 4");
    }

    @Test
    void unknownElementsAndAttributesChangeNothing() throws IOException {
        tiny.chained("VkLamp", "", "VkFormat format", "float levels[2]")
                .extension("VK_EXT_a", 1)
                .value("VkFormat", "VK_FORMAT_A | offset='0'");
        Selection before = Selection.of(tiny.read(folder), List.of("all"));
        Files.writeString(
                folder.resolve("vk.xml"),
                tiny.xml()
                        .replaceAll(
                                "<(registry|types|type category='struct'|member|enums|feature|require|extensions?)\\b([^>]*)>|<(type category='struct')([^>]*)>",
                                "<$1$3$2$4 new:attribute='1'><novel name='VkX'>text[3]<type name='VkY'/><member/></novel>"));
        Selection after = RegistryReader.select(folder.resolve("vk.xml"), List.of("all"));

        assertThat(after.structs()).isEqualTo(before.structs());
        assertThat(after.enumerations()).isEqualTo(before.enumerations());
    }

    private static String struct(String name, String memberType) {
        return "<type category='struct' name='" + name + "'><member><type>" + memberType
                + "</type><name>x</name></member></type>";
    }

    private static Stream<String> providers(List<Provider> providers) {
        return providers.stream()
                .map(p -> p.name()
                        + p.alongWith().stream().map(name -> "+" + name).collect(Collectors.joining()));
    }
}
