package dev.vkgen.generator.emit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.model.EnumConstant;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fallback must give an early release the verdicts that the first tabulated reference release gives. */
class EarlySyncTest {
    private static final String TABULATED = "1.3.290";

    @ParameterizedTest
    @ValueSource(strings = {"1.2.189", "1.3.209", "1.3.239"})
    void itAgreesWithTheRegistrysOwnTable(String release) {
        Registry early = Shared.registry(release);
        assertThat(early.sync()).isEmpty();
        assertThat(Shared.registry(TABULATED).sync()).isPresent();
        SyncRows fallback = new SyncRows(early);
        SyncRows stated = new SyncRows(Shared.registry(TABULATED));
        List<EnumConstant> stages = constants(early, "VkPipelineStageFlagBits");

        for (EnumConstant access : constants(early, "VkAccessFlagBits")) {
            String bit = Long.toString(access.value());
            List<String> expected = new ArrayList<>(namesIn(stated.accesses(), bit, stages));
            // VK_EXT_shader_tile_image, which is later than these releases, lets shaders read attachments.
            if (access.name().matches("VK_ACCESS_(COLOR|DEPTH_STENCIL)_ATTACHMENT_READ_BIT")) {
                expected.remove("VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT");
            }
            assertThat(namesIn(fallback.accesses(), bit, stages))
                    .as(access.name())
                    .isEqualTo(expected);
        }
        for (String pipeline : List.of("graphics", "subpass")) {
            List<EnumConstant> wide = constants(early, "VkPipelineStageFlagBits2KHR");
            assertThat(namesIn(fallback.pipelines(), pipeline, wide))
                    .isNotEmpty()
                    .containsExactlyElementsOf(namesIn(stated.pipelines(), pipeline, wide));
        }
    }

    private static List<EnumConstant> constants(Registry registry, String type) {
        return registry.enumeration(type).orElseThrow().constants();
    }

    /** The stages in the mask of a row; all of them if there is no such row. */
    private static List<String> namesIn(List<String> rows, String key, List<EnumConstant> stages) {
        long mask = rows.stream()
                .filter(row -> row.startsWith(key + "|"))
                .mapToLong(row -> Long.parseLong(row.split("\\|", -1)[1]))
                .findFirst()
                .orElse(-1);
        return stages.stream()
                .filter(stage -> (stage.value() & mask) != 0)
                .map(EnumConstant::name)
                .toList();
    }
}
