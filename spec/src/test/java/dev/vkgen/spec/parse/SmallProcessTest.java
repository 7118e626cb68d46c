package dev.vkgen.spec.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.Selection;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.SpecException;
import dev.vkgen.spec.testing.TinyRegistry;
import dev.vkgen.spec.text.Suggestions;
import dev.vkgen.spec.text.Wording;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads in a process of its own, with a 256 MB heap, a Turkish locale and ASCII as its default charset. */
class SmallProcessTest {
    @TempDir
    Path folder;

    private final Map<String, String> expected = new LinkedHashMap<>();

    /** Prints one line for each folder. */
    public static void main(String[] folders) {
        for (String folder : folders) {
            try {
                System.out.println(digest(Path.of(folder, "vk.xml")));
            } catch (SpecException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private static String digest(Path vkXml) {
        Selection all = RegistryReader.select(vkXml, List.of("all"));
        StringBuilder model = new StringBuilder()
                .append(all.structs())
                .append(all.enumerations())
                .append(all.constants());
        model.append(all.registry().formats()).append(all.registry().sync());
        for (Rule rule : all.registry().rules("VkLamp")) {
            model.append(Wording.of(rule.html(), UnaryOperator.identity())).append(rule.link());
        }
        return "model " + model.toString().hashCode() + Suggestions.hint("VKIMAGEINIT", List.of("VkImageInit"));
    }

    @Test
    void limitsHoldAndTheLocaleMakesNoDifference() throws Exception {
        TinyRegistry tiny = TinyRegistry.release("1.2.9")
                .struct("VkLamp", "float x")
                .flags("VkQueueFlags", "VK_QUEUE_GRAPHICS_BIT", "VK_STAGE_BIT")
                .sectionXml("<sync><syncstage name='VK_STAGE_BIT'><syncsupport queues='graphics'/></syncstage></sync>")
                .rule("VkLamp", "x-00001", "If x is ⌈é⌉");
        Path clean = tiny.write(folder.resolve("a clean one"));
        expected.put(clean.getParent().toString(), digest(clean));

        String root = "<registry><types>";
        pastLimit("vk.xml", root + "<a>".repeat(100_000), "64 levels");
        pastLimit("vk.xml", root + "<type name='a'/>".repeat(500_000), "500000 elements");
        pastLimit(
                "vk.xml",
                root + "<type a='1' b='2' c='3' d='4' e='5' f='6' g='7'/>".repeat(150_000),
                "1000000 attributes");
        pastLimit("vk.xml", root + "<type>" + "x".repeat(70_000) + "</type>", "characters in a declaration");
        pastLimit("vk.xml", root + "<!--" + "x".repeat(2 << 20), "1 MB from one element");
        pastLimit("vk.xml", root + "<type name='" + "x".repeat(2 << 20), "attribute size limit");
        pastLimit("vk.xml", root + "<" + "x".repeat(31 << 20) + "></y>", "1 MB from one element");
        String rules = "{\"validation\": {\"VkLamp\": {\"core\": [";
        pastLimit("validusage.json", rules + "[".repeat(100_000), "64 levels");
        pastLimit(
                "validusage.json",
                rules + "{\"vuid\": \"v\", \"text\": \"\"},".repeat(30_000) + "{}]}}}",
                "20000 rules");
        pastLimit("validusage.json", rules + "{\"text\": \"" + "x".repeat(2 << 20) + "\"}]}}}", "past the limit");
        for (Map.Entry<String, Integer> limit :
                Map.of("vk.xml", 32, "validusage.json", 128).entrySet()) {
            Path file = pastLimit(limit.getKey(), "", "limit of " + limit.getValue() + " MB");
            try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
                sparse.setLength(((long) limit.getValue() << 20) + 1);
            }
        }

        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Dfile.encoding=US-ASCII",
                "-cp",
                System.getProperty("java.class.path"),
                SmallProcessTest.class.getName()));
        command.addAll(expected.keySet());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output.lines().filter(line -> !line.startsWith("Picked up")).toList())
                .zipSatisfy(
                        expected.values(),
                        (line, part) -> assertThat(line).contains(part).hasSizeLessThan(600));
    }

    private Path pastLimit(String file, String content, String message) throws IOException {
        Path release = folder.resolve("case" + expected.size());
        TinyRegistry.release("1.2.9").write(release);
        expected.put(release.toString(), message);
        return Files.writeString(release.resolve(file), content);
    }
}
