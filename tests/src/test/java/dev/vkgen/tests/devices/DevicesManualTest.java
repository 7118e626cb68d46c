package dev.vkgen.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DevicesManualTest {
    /** The examples are built and run, so a quotation from them works. */
    @Test
    void everyBlockOfCodeIsQuotedFromAnExample() throws IOException {
        StringBuilder examples = new StringBuilder();
        for (String example : List.of("lwjgl", "target-devices")) {
            examples.append(Files.readString(Path.of("../examples", example, "pom.xml")));
            try (Stream<Path> files = Files.walk(Path.of("../examples", example, "src"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    examples.append(Files.readString(file));
                }
            }
        }
        String known = squeeze(examples.toString());

        assertThat(Pattern.compile("(?s)```\\w+\n(.*?)```")
                        .matcher(Files.readString(Path.of("../docs/devices.md")))
                        .results()
                        .map(block -> block.group(1)))
                .isNotEmpty()
                .allMatch(block -> known.contains(squeeze(block)), "is in an example");
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s", "");
    }
}
