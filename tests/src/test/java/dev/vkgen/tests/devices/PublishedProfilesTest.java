package dev.vkgen.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.StructWriter;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.TargetReport;
import dev.vkgen.runtime.Targets;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The profiles that Khronos, Google and LunarG publish, together with 23 reports of real devices. */
class PublishedProfilesTest {
    private static final String REAL = "VP_GPUINFO";
    private static final String COLOR = "pColorAttachments: [{attachment: 0, layout: 2}]";
    private static final String DEPTH = "pDepthStencilAttachment: {attachment: 0, layout: 3}";

    /** One release has no format table, one lists no demanded features, and one has everything. */
    @ParameterizedTest
    @ValueSource(strings = {Releases.OLDEST, "1.3.290", Releases.NEWEST})
    void plainPassesGetTheirVerdictOnEach(String release) throws IOException {
        Bindings vk = Releases.family(release);
        ProfileFolder files = new ProfileFolder(Path.of(""), vk);
        for (String folder : List.of("profiles/promises", "profiles/devices")) {
            try (Stream<Path> listed = Files.list(Shared.path(folder))) {
                listed.sorted().forEach(files::add);
            }
        }
        Map<String, Device> all = files.all();
        List<String> real =
                all.keySet().stream().filter(name -> name.startsWith(REAL)).toList();
        List<String> promised =
                all.keySet().stream().filter(name -> !name.startsWith(REAL)).toList();
        Targets targets = Targets.of(all, vk::validator);

        assertThat(real).hasSize(23);
        assertThat(files.read().warnings())
                .as("Two exports have a garbled driverID, and every other value can be read")
                .filteredOn(warning -> warning.contains("Until then"))
                .allMatch(warning -> warning.contains("driverID") && warning.endsWith("left out."));
        for (int samples : new int[] {1, 4}) {
            TargetReport color = validate(vk, targets, "R8G8B8A8_UNORM", samples, COLOR);
            assertThat(color.isValidOnAll()).as("%s", color).isTrue();
        }

        TargetReport depth = validate(vk, targets, "D24_UNORM_S8_UINT", 1, DEPTH);
        assertThat(depth.invalidOn()).hasSize(8).isSubsetOf(real).allMatch(name -> name.matches(".*(AMD|Apple).*"));
        assertThat(depth.validOn()).hasSize(15).isSubsetOf(real);
        assertThat(depth.undecidedOn()).isEqualTo(promised);
        assertThat(depth.violations().values()).containsExactly(depth.invalidOn());
        assertThat(depth.toString())
                .containsOnlyOnce("\nVUID-VkSubpassDescription-pDepthStencilAttachment-02650\n")
                .contains("invalid on 8, undecided on " + promised.size() + ", valid on 15", "on 8 devices:");

        assertThat(all.keySet())
                .filteredOn(name -> name.startsWith("VP_ANDROID_15"))
                .hasSize(4)
                .allSatisfy(
                        name -> assertThat(Objects.requireNonNull(all.get(name)).features())
                                .contains("separateDepthStencilLayouts", "multiview")
                                .doesNotContain("geometryShader"));
        assertThat(real)
                .allSatisfy(
                        name -> assertThat(Objects.requireNonNull(all.get(name)).queueFamilies())
                                .isNotEmpty());
    }

    private static TargetReport validate(Bindings vk, Targets targets, String format, int samples, String use) {
        String json =
                "{pAttachments: [{format: 'VK_FORMAT_%s', samples: %d, loadOp: 1, stencilLoadOp: 1, finalLayout: 1}],"
                                .formatted(format, samples)
                        + " pSubpasses: [{" + use + "}]}";
        try (Arena arena = Arena.ofConfined()) {
            long pass = StructWriter.completing(vk.registry(), arena).write("VkRenderPassCreateInfo", Json.parse(json));
            return targets.validate(vk.view("VkRenderPassCreateInfo", pass));
        }
    }
}
