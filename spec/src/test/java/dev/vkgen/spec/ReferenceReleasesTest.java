package dev.vkgen.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.spec.model.DeviceField;
import dev.vkgen.spec.model.Format;
import dev.vkgen.spec.model.Provider;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.spec.model.Sync;
import dev.vkgen.spec.testing.Shared;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is known of the real releases, beyond their layouts. */
class ReferenceReleasesTest {
    @ParameterizedTest
    @CsvSource({
        "1.2.189, render-pass, 20, 288, 98", "1.2.189, all, 688, 2389, 1758",
        "1.3.209, render-pass, 20, 317, 98", "1.3.209, all, 755, 2646, 1936",
        "1.3.239, render-pass, 26, 386, 105", "1.3.239, all, 889, 3263, 2166",
        "1.3.290, render-pass, 27, 411, 106", "1.3.290, all, 1051, 4064, 2460",
        "1.4.321, render-pass, 30, 442, 112", "1.4.321, all, 1266, 4636, 2934",
        "1.4.359, render-pass, 31, 460, 113", "1.4.359, all, 1450, 5563, 3343"
    })
    void structsAndRulesAreAllThere(String release, String include, int structs, int explicit, int implicit) {
        Registry registry = Shared.registry(release);
        List<Struct> selected = Selection.of(registry, List.of(include)).structs();
        List<Rule> rules = selected.stream()
                .flatMap(struct -> registry.rules(struct.name()).stream())
                .toList();

        assertThat(selected).hasSize(structs);
        assertThat(rules.stream().filter(rule -> !rule.implicit()).count()).isEqualTo(explicit);
        assertThat(rules.stream().filter(Rule::implicit).count()).isEqualTo(implicit);
        assertThat(registry.warnings()).isEmpty();
    }

    @Test
    void anyRealReleaseHasTheFamilyAndItsRules() {
        Selection family = RegistryReader.select(Shared.anyVkXml(), List.of());
        Struct reference = family.registry().struct("VkAttachmentReference2KHR").orElseThrow();
        assertThat(reference.size()).isEqualTo(32);
        assertThat(family.rules(reference)).anyMatch(rule -> rule.suffix().equals("03077"));
    }

    @ParameterizedTest
    @CsvSource({
        "VkRenderPassCreateInfo, VUID-vkCreateRenderPass-flags-10646",
        "VkRenderPassCreateInfo2, VUID-vkCreateRenderPass2-flags-10649"
    })
    void aCreateInfoGetsItsCommandsRulesAboutIt(String name, String vuid) {
        Selection family = RegistryReader.select(Shared.vkXml("1.4.359"), List.of());
        assertThat(family.rules(family.registry().struct(name).orElseThrow()))
                .filteredOn(rule -> !rule.owner().equals(name))
                .extracting(Rule::vuid)
                .containsExactly(vuid);
    }

    @ParameterizedTest
    @CsvSource({
        "VkAttachmentReference2, VK_VERSION_1_4",
        "VkAttachmentReference, VK_VERSION_1_2",
        "VkRenderPassInputAttachmentAspectCreateInfo, VK_VERSION_1_2"
    })
    void deprecationsNameTheirVersion(String struct, String version) {
        assertThat(Shared.registry("1.4.321")
                        .struct(struct)
                        .orElseThrow()
                        .deprecation()
                        .by())
                .isEqualTo(version);
    }

    @ParameterizedTest
    @FieldSource("dev.vkgen.spec.testing.Shared#RELEASES")
    void everyValueCanBeTurnedOn(String release) {
        Registry registry = Shared.registry(release);
        Set<String> known = new HashSet<>();
        registry.coreVersions().forEach(version -> known.add(version.name()));
        registry.extensions().forEach(extension -> known.add(extension.name()));

        assertThat(Selection.of(registry, List.of("all")).enumerations().stream()
                        .flatMap(type -> type.constants().stream())
                        .filter(constant -> !constant.providers().isEmpty())
                        .filter(constant -> constant.providers().stream()
                                .noneMatch(p -> known.contains(p.name()) && known.containsAll(p.alongWith()))))
                .isEmpty();
        assertThat(registry.enumConstant("VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL")
                        .orElseThrow()
                        .providers())
                .extracting(Provider::name)
                .containsExactly("VK_VERSION_1_2", "VK_KHR_separate_depth_stencil_layouts");
        assertThat(registry.enumConstant("VK_IMAGE_LAYOUT_GENERAL")
                        .orElseThrow()
                        .providers())
                .isEmpty();
    }

    @Test
    void formatsReadFromNamesAgreeWithALaterTable() {
        Map<Long, Format> table = Shared.registry("1.4.359").formats().stream()
                .collect(Collectors.toMap(Format::value, Function.identity()));
        List<Format> fromNames = Shared.registry("1.2.189").formats();

        assertThat(fromNames).hasSizeGreaterThan(240);
        assertThat(fromNames.stream()
                        .filter(format -> !summary(format).equals(summary(table.get(format.value()))))
                        .map(format -> format.name() + summary(format) + summary(table.get(format.value()))))
                .isEmpty();
    }

    private static List<Object> summary(Format format) {
        return List.of(
                format.components().stream()
                        .map(c -> c.name() + c.bits() + c.numericType())
                        .sorted()
                        .toList(),
                format.planes().stream()
                        .map(p -> p.widthDivisor() + "x" + p.heightDivisor())
                        .toList(),
                String.valueOf(format.compression()));
    }

    @Test
    void theFormatTableIsRead() {
        assertThat(Shared.registry("1.4.359").formats())
                .filteredOn(format -> format.name().equals("VK_FORMAT_BC1_RGB_SRGB_BLOCK"))
                .singleElement()
                .extracting(Format::blockSize, Format::texelsPerBlock, Format::blockExtent, Format::compatibilityClass)
                .containsExactly(8, 16, List.of(4, 4, 1), "BC1_RGB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.3.290", "1.4.321", "1.4.359"})
    void syncTablesUseQueueFlagsInEitherSpelling(String release) {
        Sync sync = Shared.registry(release).sync().orElseThrow();
        assertThat(sync.stages())
                .contains(new Sync.Stage(
                        "VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR",
                        List.of("VK_QUEUE_VIDEO_DECODE_BIT_KHR"),
                        List.of()));
        assertThat(sync.accesses())
                .contains(new Sync.Access(
                        "VK_ACCESS_2_HOST_READ_BIT", List.of("VK_PIPELINE_STAGE_2_HOST_BIT"), List.of()));
        assertThat(sync.pipelines().get(0).ordered())
                .containsSubsequence(
                        "VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT", "VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT");
        assertThat(sync.pipelines().get(0).unordered()).contains("VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT");
    }

    @Test
    void deviceFieldsSayWhereADeviceReportsThem() {
        Registry registry = Shared.registry("1.4.359");
        assertThat(registry.features().stream().map(DeviceField::name).distinct())
                .noneMatch(name -> name.startsWith("VK_"));
        assertThat(registry.features().stream()
                        .filter(field -> field.name().equals("multiview"))
                        .map(field -> field.struct() + "+" + field.offset()))
                .containsExactly("VkPhysicalDeviceMultiviewFeatures+16", "VkPhysicalDeviceVulkan11Features+32");
        assertThat(registry.limits().stream().map(field -> field.name() + "+" + field.offset()))
                .contains("apiVersion+0", "maxComputeWorkGroupCount[1]+224", "minFragmentDensityTexelSize.height+20")
                .noneMatch(name -> name.startsWith("limits.") || name.startsWith("sType"));
    }

    @Test
    void threadsThatShareARegistrySeeOneModel() throws Exception {
        Registry registry = RegistryReader.read(Shared.anyVkXml());
        Callable<List<Struct>> select =
                () -> Selection.of(registry, List.of("all")).structs();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<List<Struct>> result : threads.invokeAll(Collections.nCopies(4, select))) {
                assertThat(result.get().equals(select.call())).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }
}
