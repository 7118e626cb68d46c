package dev.vkgen.generator.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.Abi;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ModelJsonTest {
    @TempDir
    Path folder;

    /** A JSON value: its scalar as written, or its fields, or its items. */
    private record Node(String text, Map<String, Node> fields, List<Node> items) {
        static Node parse(String text) throws IOException {
            try (JsonParser json = new JsonFactory().createParser(text)) {
                json.nextToken();
                return read(json);
            }
        }

        private static Node read(JsonParser json) throws IOException {
            JsonToken start = json.currentToken();
            Node node = new Node(json.getText(), new LinkedHashMap<>(), new ArrayList<>());
            while (start.isStructStart() && !json.nextToken().isStructEnd()) {
                if (start == JsonToken.START_ARRAY) {
                    node.items.add(read(json));
                } else {
                    String name = json.currentName();
                    json.nextToken();
                    node.fields.put(name, read(json));
                }
            }
            return node;
        }

        String text(String field) {
            return fields.get(field).text;
        }

        List<Node> list(String field) {
            return fields.get(field).items;
        }

        Node named(String field, String name) {
            return list(field).stream()
                    .filter(item -> item.text("name").equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        Stream<String> fieldNames() {
            return Stream.concat(
                    fields.keySet().stream(),
                    Stream.concat(fields.values().stream(), items.stream()).flatMap(Node::fieldNames));
        }
    }

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void layoutsAndValuesEqualTheCompilers(String release) throws IOException {
        Node model = Node.parse(export(Shared.registry(release), "all"));
        Set<String> layouts = new HashSet<>();
        for (Node struct : model.list("structs")) {
            String name = struct.text("name");
            layouts.add(name + "\t.\t" + 8 * Integer.parseInt(struct.text("size")) + "\t"
                    + 8 * Integer.parseInt(struct.text("alignment")));
            for (Node member : struct.list("members")) {
                layouts.add(String.join(
                        "\t", name, member.text("name"), member.text("sizeBits"), member.text("offsetBits")));
            }
        }
        Set<String> values = new HashSet<>();
        for (Node type : model.list("enums")) {
            for (Node constant : type.list("constants")) {
                values.add(String.join("\t", type.text("name"), constant.text("name"), constant.text("value")));
            }
        }
        Abi.assertRows(layouts, release, "layouts.tsv");
        Abi.assertRows(values, release, "enums.tsv");
    }

    @Test
    void valuesThatNeedAllSixtyFourBitsAreExact() throws IOException {
        Node model = Node.parse(export(lamp().read(folder), "all"));
        assertThat(model.named("enums", "VkBeamFlagBits")
                        .named("constants", "VK_BEAM_TOP_BIT")
                        .text("value"))
                .isEqualTo("9223372036854775808");
        assertThat(model.named("constants", "VK_WHOLE_LAMP").text("value")).isEqualTo("18446744073709551615");
        assertThat(model.named("constants", "VK_HALF").text("value")).isEqualTo("0.5");
        assertThat(model.named("enums", "VkShade")
                        .named("constants", "VK_SHADE_OFF")
                        .text("value"))
                .isEqualTo("-1");
    }

    @Test
    void typesLengthsProvidersAliasesAndRulesAreThere() throws IOException {
        String text = export(lamp().read(folder), "VkLampInfo");
        Node model = Node.parse(text);
        Node lamp = model.named("structs", "VkLampInfo");
        Node words = lamp.named("members", "pWords");

        assertThat(words.text("declaration")).isEqualTo("const uint32_t* pWords");
        assertThat(words.fields().get("length").fields().values())
                .extracting(Node::text)
                .containsExactly("computed", "bits", "31", "32");
        assertThat(lamp.list("aliases")).extracting(Node::text).containsExactly("VkLampInfoEXT");
        assertThat(lamp.list("providers"))
                .extracting(p -> p.text("name"))
                .containsExactly("VK_VERSION_1_0", "VK_EXT_lamp");
        assertThat(lamp.list("rules").get(0).text("text")).isEqualTo("bits must be ≤ \"7\"");
        assertThat(model.named("enums", "VkShade")
                        .named("constants", "VK_SHADE_NONE_EXT")
                        .text("aliasOf"))
                .isEqualTo("VK_SHADE_OFF");
        assertThat(model.list("handles")).isEmpty();
        assertThat(text).isASCII().endsWith("}\n").doesNotContain("\r", folder.toString());
    }

    @Test
    void commandsComeWithTheirParametersAndCallbacks() throws IOException {
        Node model = Node.parse(export(lamp().read(folder), "vkCmdLight"));
        Node light = model.named("commands", "vkCmdLight");

        assertThat(light.text("level")).isEqualTo("device");
        assertThat(light.fields().get("recording").text("renderPass")).isEqualTo("outside");
        assertThat(light.named("parameters", "colour").fields().get("length").text("elements"))
                .isEqualTo("4");
        assertThat(model.named("functionPointers", "PFN_vkFlicker")
                        .named("parameters", "level")
                        .text("scalar"))
                .isEqualTo("float");
    }

    @Test
    void aBrokenRuleLeavesNoHalfDocument() throws IOException {
        Path vkXml = lamp().write(folder);
        Files.writeString(folder.resolve("validusage.json"), "{\"validation\": {\"VkLampInfo\": {\"core\": 1}}}");
        Selection selection = RegistryReader.select(vkXml, List.of("all"));
        StringWriter out = new StringWriter();
        assertThatThrownBy(() -> ModelJson.write(selection, out)).isInstanceOf(SpecException.class);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theManualNamesEveryField() throws IOException {
        String manual = Files.readString(Path.of("../docs/export.md"));
        Node model = Node.parse(export(lamp().read(folder), "all"));
        assertThat(model.fieldNames().distinct().filter(field -> !manual.contains("`" + field + "`")))
                .isEmpty();
    }

    private static TinyRegistry lamp() {
        return TinyRegistry.release("1.3.7")
                .constant("VK_WHOLE_LAMP", "(~0ULL)")
                .constant("VK_HALF", "0.50f")
                .flags64("VkBeamFlags", "VK_BEAM_TOP_BIT=63")
                .enumeration("VkShade", "VK_SHADE_OFF=-1")
                .handle("VkLamp")
                .chained(
                        "VkLampInfo",
                        "",
                        "VkShade shade",
                        "uint32_t bits",
                        "const uint32_t* pWords | altlen='(bits + 31) / 32'")
                .rule("VkLampInfo", "bits-00001", "<code>bits</code> must be ≤ \"7\"")
                .dispatchable("VkDevice")
                .typeXml(
                        "<type category='funcpointer'>typedef void* (VKAPI_PTR *<name>PFN_vkFlicker</name>)(<type>float</type> level);</type>")
                .command(
                        "void vkCmdLight | cmdbufferlevel='primary' renderpass='outside'",
                        "VkDevice device",
                        "const float colour[4]",
                        "PFN_vkFlicker pfnFlicker")
                .extension("VK_EXT_lamp", 3)
                .alias("VkLampInfoEXT", "VkLampInfo")
                .value("VkShade", "VK_SHADE_NONE_EXT | alias='VK_SHADE_OFF'")
                .blockXml("<deprecate><type name='VkLampInfo'/></deprecate>");
    }

    private static String export(Registry registry, String include) throws IOException {
        StringWriter out = new StringWriter();
        ModelJson.write(Selection.of(registry, List.of(include), true), out);
        return out.toString();
    }
}
