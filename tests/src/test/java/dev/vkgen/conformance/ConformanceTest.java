package dev.vkgen.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformanceTest {
    private static final String REFERENCE = """
            {"id":"%s","device":"plain","type":"VkAttachmentReference","vuids":[%s],"value":{"layout":%d}}
            """;
    private static final String BAD_LAYOUT = "\"VUID-VkAttachmentReference-layout-parameter\"";

    @Test
    void theSharedCasesAgreeOrDeviateAsListed() throws IOException {
        Tally tally = Conformance.run(Shared.path("cases"), Shared.registry(Releases.NEWEST));
        System.out.println(tally.toString().lines().toList().getLast());

        assertThat(tally.unexplained()).isEmpty();
        assertThat(tally.total()).isEqualTo(5037);
        assertThat(tally.agreeing() * 100).isGreaterThanOrEqualTo(tally.total() * 97);
        assertThat(tally.unused()).isEmpty();
        assertThat(tally.layerIds()).noneMatch(Deviations.NOT_IN_THE_LAYER::names);
    }

    @Test
    void aVerdictThatDiffersEitherWayIsUnexplained(@TempDir Path folder) throws IOException {
        write(
                folder,
                REFERENCE.formatted("valid", "", 1)
                        + REFERENCE.formatted("invalid", BAD_LAYOUT, 77)
                        + REFERENCE.formatted("missed", BAD_LAYOUT, 1)
                        + REFERENCE.formatted("rejected", "", 77));

        assertThat(Conformance.run(folder, RegistryReader.read(Shared.anyVkXml()))
                        .toString()
                        .lines())
                .containsExactly(
                        "UNEXPLAINED missed on plain: only the layer reports VUID-VkAttachmentReference-layout-parameter",
                        "UNEXPLAINED rejected on plain: only we report VUID-VkAttachmentReference-layout-parameter",
                        "2 of 4 cases agree, 0 deviate as listed, 2 unexplained");
    }

    @Test
    void aLineThatIsNoCaseIsNamed(@TempDir Path folder) throws IOException {
        write(folder, REFERENCE.formatted("valid", "", 1) + "{\"id\":\"lone\"}\n");
        Registry registry = RegistryReader.read(Shared.anyVkXml());

        assertThatThrownBy(() -> Conformance.run(folder, registry))
                .hasMessageContainingAll("cases.jsonl:2", "\"device\" is missing");
    }

    @ParameterizedTest
    @CsvSource({
        "MICROMAP_WRITE_BIT_EXT, MICROMAP_BUILD_BIT_EXT, 07457, holds",
        "MICROMAP_WRITE_BIT_EXT, ALL_COMMANDS_BIT, 07457, undecided",
        "MICROMAP_WRITE_BIT_EXT, ALL_GRAPHICS_BIT, 07457, violated",
        "COLOR_ATTACHMENT_READ_BIT, FRAGMENT_SHADER_BIT, 03910, undecided",
        "COLOR_ATTACHMENT_READ_BIT, VERTEX_SHADER_BIT, 03910, violated"
    })
    void aStageThatOnlyTheSyncTableAllowsIsUndecided(String access, String stage, String rule, String verdict) {
        Report report = Releases.family(Releases.NEWEST)
                .validate(
                        Device.builder().build(),
                        "VkMemoryBarrier2",
                        "{srcAccessMask: 'VK_ACCESS_2_%s', srcStageMask: 'VK_PIPELINE_STAGE_2_%s'}"
                                .formatted(access, stage));
        boolean violated =
                report.violations().stream().anyMatch(finding -> finding.vuid().endsWith(rule));
        boolean undecided =
                report.undecided().stream().anyMatch(open -> open.vuid().endsWith(rule));

        assertThat(violated ? "violated" : undecided ? "undecided" : "holds").isEqualTo(verdict);
    }

    private static void write(Path folder, String cases) throws IOException {
        Files.writeString(folder.resolve("cases.jsonl"), cases);
        Files.writeString(folder.resolve("hardware.json"), "{\"none\": {\"limits\": {}, \"formats\": {}}}");
        Files.writeString(folder.resolve("devices.json"), """
                {"plain": {"apiVersion": "1.0", "extensions": [], "features": [], "hardware": "none"}}""");
    }
}
