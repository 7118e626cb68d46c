package dev.vkgen.spec.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFilesTest {
    @TempDir
    Path folder;

    private final TinyRegistry tiny =
            TinyRegistry.release("1.2.9").struct("VkLamp", "float x").rule("VkLamp", "x-00001", "x is ≥ 0");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "vk.xml | `` | vk.xml: the file is empty | Download",
                "vk.xml | ~~<!DOCTYPE html><html><meta charset=utf-8> | vk.xml:3: this is a web page | raw file",
                "vk.xml | 404: Not Found | vk.xml:1: this is not XML | raw file",
                "vk.xml | <?xml version='1.0'?>~<project/> | vk.xml:2: this is XML with the root \"project\" | raw file",
                "vk.xml | <registry><feature api='gl' name='GL_VERSION_1_0' number='1.0'/></registry> | vk.xml:1: this registry defines no version | registry/vk.xml",
                "vk.xml | <registry><feature name='VK_VERSION_1_0' number='1.0'/></registry> | does not define VK_HEADER_VERSION | released",
                "vk.xml | ~<registry>~<types>~</enums></registry> | vk.xml:4: the XML cannot be read | Correct it",
                "vk.xml | <registry>~<types>~<type na | vk.xml:3: the file is cut off | Download",
                "vk.xml | <registry/>~<registry/> | vk.xml:2: the XML cannot be read | Correct it",
                "validusage.json | `` | validusage.json: the file is empty | Download",
                "validusage.json | ~<html> | validusage.json:2: this is a web page | raw file",
                "validusage.json | [] | validusage.json:1: this is not a JSON object | raw file",
                "validusage.json | {\"profiles\": {}} | has no \"validation\" | raw file",
                "validusage.json | {\"validation\": {~\"VkOther\": {\"core\": [~{\"vuid\": \"V | validusage.json:3: the file is cut off | Download",
                "validusage.json | {\"validation\": {~\"VkLamp\" {}}} | validusage.json:2: the JSON cannot be read | Correct it",
                "validusage.json | {\"validation\": {~\"VkLamp\": {~\"core\": [,]}}} | validusage.json:3: the JSON cannot be read | Correct it",
                "validusage.json | {\"validation\": {~\"VkLamp\": []}} | validusage.json:2: the rules of \"VkLamp\" are not an object | raw file",
                "validusage.json | {\"validation\": {~\"VkLamp\": {~\"core\": 1}}} | validusage.json:3: the rules of \"VkLamp\" are not a list | raw file",
                "validusage.json | {\"validation\": {\"VkLamp\": {\"core\": [~{\"vuid\": \"V\"}]}}} | validusage.json:2: a rule of \"VkLamp\" lacks | raw file",
                "validusage.json | {\"validation\": {\"VkLamp\": {},~\"VkLamp\": {}}} | validusage.json:2: \"VkLamp\" is listed twice | raw file",
                "validusage.json | {\"validation\": {}}~{} | validusage.json:2: there is more after the end | raw file"
            })
    void theMessageNamesFileLineAndMend(String file, String content, String problem, String mend) throws IOException {
        tiny.write(folder);
        Files.writeString(folder.resolve(file), content.replace('~', '\n'));
        assertThatThrownBy(this::readAll)
                .isInstanceOf(SpecException.class)
                .hasMessageStartingWith(folder.resolve(file).toString())
                .hasMessageContainingAll(problem, mend);
    }

    @Test
    void aMissingFileOrAFolder() {
        assertThatThrownBy(this::readAll)
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("vk.xml: there is no such file");
        assertThatThrownBy(() -> RegistryReader.read(folder))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("is a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"vk.xml", "validusage.json"})
    void aFileCutOffAnywhereIsRefused(String name) throws IOException {
        Path file = tiny.write(folder).resolveSibling(name);
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length - 1; length += 1 + whole.length / 250) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(this::readAll, "cut at %d", length)
                    .isInstanceOf(SpecException.class)
                    .hasMessageStartingWith(file.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vk.xml", "validusage.json"})
    void aLegacyCodePageIsNotMisread(String name) throws IOException {
        Path file = tiny.struct("VkB | comment='café au lait'", "float x")
                .rule("VkLamp", "x-2", "café au lait")
                .write(folder)
                .resolveSibling(name);
        Files.write(file, Files.readString(file).getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(this::readAll).isInstanceOf(SpecException.class).hasMessageContainingAll(name, "UTF-8");
    }

    @Test
    void entitiesAreNeverExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "x");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'x'")) {
            Files.writeString(
                    folder.resolve("vk.xml"),
                    tiny.xml()
                            .replace("<registry>", "<!DOCTYPE registry [<!ENTITY e " + entity + ">]><registry>")
                            .replace("<name>x", "<name>&e;"));
            assertThatThrownBy(this::readAll).isInstanceOf(SpecException.class).hasMessageContaining("never loaded");
        }
    }

    @Test
    void aDtdIsNeverLoaded() throws IOException {
        Path dtd = Files.writeString(folder.resolve("broken.dtd"), "<!this would not parse");
        tiny.write(folder);
        Files.writeString(
                folder.resolve("vk.xml"),
                tiny.xml().replace("<registry>", "<!DOCTYPE registry SYSTEM '" + dtd.toUri() + "'><registry>"));
        assertThat(readAll()).hasSize(1);
    }

    private List<Rule> readAll() {
        return RegistryReader.select(folder.resolve("vk.xml"), List.of("all"))
                .registry()
                .rules("VkLamp");
    }
}
