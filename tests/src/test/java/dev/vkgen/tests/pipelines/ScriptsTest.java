package dev.vkgen.tests.pipelines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Report;
import dev.vkgen.tests.Releases;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases of this package's resources, whose expected rules come from the texts of those rules. */
class ScriptsTest {
    static Stream<Script> scripts() {
        return Stream.of("ignored.txt", "draws.txt", "libraries.txt", "states.txt")
                .flatMap(file -> Script.read(file).stream());
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void breaksJustTheExpectedRules(Script script) {
        expect(script, Releases.latest());
    }

    static Stream<Script> alone() {
        return Script.read("alone.txt").stream();
    }

    @ParameterizedTest
    @MethodSource("alone")
    void aStructAloneGivesOneVerdictAtBothEnds(Script script) {
        expect(script, Releases.whole(Releases.OLDEST));
        expect(script, Releases.latest());
    }

    @Test
    void aFindingShowsBothSides() {
        Script script = Script.read("draws.txt").stream()
                .filter(one -> one.title().startsWith("08910"))
                .findFirst()
                .orElseThrow();

        assertThat(script.run(Releases.latest()).violations().getFirst().toString())
                .contains(
                        "commandBuffer->pipeline->pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats[0]",
                        "VK_FORMAT_B8G8R8A8_UNORM",
                        "pColorAttachments[0].imageView->format = VK_FORMAT_R8G8B8A8_UNORM");
    }

    private static void expect(Script script, Bindings bindings) {
        Report report = script.run(bindings);

        assertThat(script.outcome(report))
                .as(() -> script + "\n" + report.violations())
                .containsExactlyInAnyOrderElementsOf(script.expected());
    }
}
