package dev.vkgen.spec.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.testing.TinyRegistry;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a file was saved, it gives what the clean one gives. */
class FileVariantsTest {
    @TempDir
    Path folder;

    private final TinyRegistry tiny = TinyRegistry.release("1.2.9")
            .chained("VkLampInfo | comment='é ⌈'", "", "VkFormat format", "float levels[2]")
            .rule("VkLampInfo", "levels-00001", "It is ⌈é𝑥⌉");

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, 0, LF",
        "UTF-8, false, 0, CRLF",
        "UTF-8, false, 0, CR",
        "UTF-8, false, 2, LF",
        "UTF-8, true, 1, CRLF",
        "UTF-16LE, true, 0, CRLF",
        "UTF-16LE, true, 1, CRLF",
        "UTF-16BE, true, 0, LF",
        "UTF-16LE, false, 0, LF",
        "UTF-16BE, false, 1, LF",
        "UTF-32LE, true, 0, LF",
        "UTF-32BE, true, 0, LF"
    })
    void givesTheSameModel(String charset, boolean mark, int blankLines, String lineEnd) throws IOException {
        Registry clean = tiny.read(folder);
        for (Path file : List.of(folder.resolve("vk.xml"), folder.resolve("validusage.json"))) {
            String text = ((mark ? "\ufeff" : "") + "\n".repeat(blankLines) + Files.readString(file))
                    .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
            Files.writeString(file, text, Charset.forName(charset));
            try (Reader reader = TextFile.open(file, 1 << 20)) {
                StringWriter read = new StringWriter();
                reader.transferTo(read);
                assertThat(read.toString()).isEqualTo(text.substring(mark ? 1 : 0));
            }
        }
        Registry variant = RegistryReader.read(folder.resolve("vk.xml"));

        Struct expected = clean.struct("VkLampInfo").orElseThrow();
        Struct actual = variant.struct("VkLampInfo").orElseThrow();
        assertThat(actual.cDeclaration()).isEqualTo(expected.cDeclaration());
        assertThat(actual.location().line()).isEqualTo(expected.location().line() + blankLines);
        assertThat(variant.rules("VkLampInfo")).isEqualTo(clean.rules("VkLampInfo"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, UTF-8", "windows-1252, UTF-8", "windows-1252, UTF-16", "windows-1252, windows-1252", "GBK, GBK"
    })
    void theDeclarationCountsOnlyWhereTheBytesDoNotTell(String declared, String actual) throws IOException {
        String xml = TinyRegistry.release("1.2.9")
                .struct("VkLamp", "float x | deprecated='café'")
                .xml();
        Path vkXml =
                Files.writeString(folder.resolve("vk.xml"), xml.replace("UTF-8", declared), Charset.forName(actual));
        assertThat(RegistryReader.read(vkXml)
                        .struct("VkLamp")
                        .orElseThrow()
                        .members()
                        .get(0)
                        .deprecated())
                .isEqualTo("café");
    }
}
