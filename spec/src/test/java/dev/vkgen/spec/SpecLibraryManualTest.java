package dev.vkgen.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.model.Command;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the code of {@code docs/spec-library.md}. */
class SpecLibraryManualTest {
    @Test
    void theSnippetsGiveWhatTheirCommentsSay() {
        Registry registry = RegistryReader.read(Shared.anyVkXml());

        Struct reference = registry.struct("VkAttachmentReference2KHR").orElseThrow();
        String name = reference.name(); // VkAttachmentReference2
        int size = reference.size(); // 32
        int offset = reference.member("layout").orElseThrow().offset(); // 20
        long value = registry.enumConstant("VK_IMAGE_LAYOUT_PRESENT_SRC_KHR")
                .orElseThrow()
                .value(); // 1000001002

        Selection selection = Selection.of(registry, List.of("VkAttachmentReference2", "VK_KHR_multiview"));
        boolean chained = selection.contains("VkAttachmentReferenceStencilLayout"); // true
        List<Rule> rules = selection.rules(reference);

        Command draw = registry.command("vkCmdDraw").orElseThrow();
        Command.Level level = draw.level(); // DEVICE
        int slot = draw.parameter("instanceCount").orElseThrow().offset(); // 16
        List<Command> core = Selection.of(registry, List.of("1.1"), true).commands();

        Wording before = Wording.of("If the <code>x</code> is 0, y must be VK_A or VK_B", registry::primaryName);
        Wording after = Wording.of("If pname:x is 0, then y must be VK_B, or VK_A.", registry::primaryName);
        boolean same = before.fingerprint().equals(after.fingerprint()); // true

        assertThat(List.of(name, size, offset, value, chained, same))
                .isEqualTo(List.of("VkAttachmentReference2", 32, 20, 1000001002L, true, true));
        assertThat(rules).isNotEmpty();
        assertThat(List.of(level, slot)).isEqualTo(List.of(Command.Level.DEVICE, 16));
        assertThat(core).contains(draw);
    }

    @Test
    void everySnippetIsCodeThatRuns() throws IOException {
        String code = Files.readString(Path.of("src/test/java/dev/vkgen/spec/SpecLibraryManualTest.java"))
                + Files.readString(
                        Path.of("../examples/extension-table/src/main/java/com/example/ExtensionTable.java"));
        List<String> snippets = Pattern.compile("```java(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/spec-library.md")))
                .results()
                .map(snippet -> snippet.group(1).replaceAll("\\s", ""))
                .toList();
        assertThat(snippets).isNotEmpty().allMatch(code.replaceAll("\\s", "")::contains);
    }
}
