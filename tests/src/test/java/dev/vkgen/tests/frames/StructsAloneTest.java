package dev.vkgen.tests.frames;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.OpenRule;
import dev.vkgen.runtime.Report;
import dev.vkgen.tests.Releases;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The checks of attachments with no command around the struct. */
class StructsAloneTest {
    private static final Device DEVICE =
            Device.builder().enable("dynamicRendering").build();

    @Test
    void theSampleOfTheManualPrintsWhatItShows() throws IOException, ReflectiveOperationException {
        String page = Files.readString(Path.of("../docs/attachments.md"));
        String source = """
                import static vk.Vk.*;
                import dev.vkgen.runtime.*;
                import java.util.List;
                import vk.*;
                public class Manual { public static void run(java.lang.foreign.Arena arena, java.io.PrintStream out) { %s }}
                """.formatted(block(page, "java").replace("System.out", "out"));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        try (Arena arena = Arena.ofConfined()) {
            Releases.latest()
                    .program("Manual", source)
                    .getMethod("run", Arena.class, PrintStream.class)
                    .invoke(null, arena, new PrintStream(printed, true, UTF_8));
        }

        assertThat(printed.toString(UTF_8)).isEqualToNormalizingNewlines(block(page, "text"));
    }

    @Test
    void swappedLayoutsNeedNoTracker() {
        Report report = Releases.latest().validate(DEVICE, "VkRenderingInfo", """
                {layerCount: 1, renderArea: {extent: {width: 8, height: 8}},
                 pColorAttachments: [{imageView: 1, imageLayout: 'VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL'}],
                 pDepthAttachment: {imageView: 2, imageLayout: 'VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL'}}""");

        assertThat(report.violations())
                .extracting(Finding::path)
                .containsExactly("pColorAttachments[0].imageLayout", "pDepthAttachment.imageLayout");
        assertThat(report.undecided())
                .extracting(OpenRule::vuid)
                .contains("VUID-VkRenderingInfo-colorAttachmentCount-06087");
    }

    @Test
    void aWarningLeavesTheStructValid() {
        Report report = Releases.latest().validate(DEVICE, "VkRenderingAttachmentInfo", """
                {imageView: 1, imageLayout: 'VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL',
                 loadOp: 'VK_ATTACHMENT_LOAD_OP_CLEAR'}""");

        assertThat(report.isValid()).isTrue();
        assertThat(report.warnings()).extracting(Finding::vuid).containsExactly("VKGEN-clear-in-read-only-layout");
    }

    private static String block(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
