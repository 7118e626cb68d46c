package dev.vkgen.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static String blocks(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    @Test
    void theSamplesPrintWhatThePageShows() throws IOException {
        String page = Files.readString(Path.of("../docs/generated-code.md"));
        Class<?> program =
                Programs.samples().program("Manual", """
                import static vk.VkFormat.*;
                import static vk.VkImageAspectFlagBits.*;
                import static vk.VkImageLayout.*;
                import static vk.Vulkan.*;

                import dev.vkgen.runtime.Scratch;
                import vk.*;

                public class Manual {
                    public static void run(java.lang.foreign.Arena arena, java.io.PrintStream out) {
                """ + blocks(page, "java").replace("System.out", "out") + "}}");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        try (Arena arena = Arena.ofConfined()) {
            Programs.run(program, "run", arena, new PrintStream(printed, true, UTF_8));
        }

        assertThat(printed.toString(UTF_8)).isNotEmpty().isEqualToNormalizingNewlines(blocks(page, "text"));
    }
}
