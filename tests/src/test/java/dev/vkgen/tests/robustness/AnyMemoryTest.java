package dev.vkgen.tests.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Struct;
import dev.vkgen.tests.Releases;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every struct, as the root, with random contents. Two system properties choose other and more inputs. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AnyMemoryTest {
    private static final long SEED = Long.getLong("vkgen.fuzz.seed", 1);
    private static final int SCALE = Integer.getInteger("vkgen.fuzz.scale", 1);

    @ParameterizedTest
    @ValueSource(strings = {"1.2.189", Releases.NEWEST})
    void theFamilyOfAReferenceReleaseGivesAReport(String release) {
        fuzz(Releases.family(release), 60, 90);
    }

    @Test
    void theFamilyOfTheReleaseAtHandGivesAReport() {
        fuzz(Releases.anyFamily(), 60, 90);
    }

    @Test
    void everyStructOfTheRegistryGivesAReport() {
        fuzz(Releases.whole(Releases.NEWEST), 4, 40);
    }

    /** Also shows that the inputs go deep: they must break a share of the rules that have a check. */
    static void fuzz(Bindings bindings, int rounds, int percentBroken) {
        List<Validator> validators =
                devices(bindings.registry()).stream().map(bindings::validator).toList();
        Set<String> broken = new TreeSet<>();
        int inputs = 0;
        for (Struct struct : bindings.selection().structs()) {
            // A whole pass has far more to get wrong than its parts.
            int tries = rounds * SCALE * (struct.name().matches("VkRenderPassCreateInfo2?") ? 10 : 1);
            for (int i = 0; i < tries; i++, inputs++) {
                long seed = SEED << Integer.SIZE | inputs;
                try (Arena arena = Arena.ofConfined()) {
                    long address = new RandomStructs(bindings.selection(), arena, seed).make(struct);
                    var view = bindings.view(struct.name(), address);
                    Report report = validators.get(i % validators.size()).validate(view);
                    List<String> ids =
                            report.violations().stream().map(Finding::vuid).toList();
                    assertThat(report.toString())
                            .startsWith(struct.name() + ": " + (ids.isEmpty() ? "no" : ids.size()) + " violation");
                    assertThat(view.toString()).startsWith(struct.name() + "{");
                    broken.addAll(ids);
                } catch (RuntimeException e) {
                    throw new AssertionError(struct.name() + " of seed " + seed + " gave no report", e);
                }
            }
        }
        long checked = bindings.generation().rules().stream()
                .filter(rule -> rule.status() == RuleStatus.GENERATED || rule.status() == RuleStatus.RUNTIME)
                .count();
        System.out.printf(
                "%s: %d inputs for %d structs break %d of %d checked rules%n",
                bindings.registry().version(),
                inputs,
                bindings.selection().structs().size(),
                broken.stream().filter(id -> id.startsWith("VUID-")).count(),
                checked);
        assertThat(broken)
                .contains("VKGEN-count-limit", "VKGEN-pNext-endless")
                .hasSizeGreaterThan((int) checked * percentBroken / 100);
    }

    /** Nothing on and nothing known; everything on and nothing known; then two that state every limit and format. */
    private static List<Device> devices(Registry registry) {
        Device bare = Device.builder().apiVersion(1, 0).build();
        Device.Builder rich = Device.builder();
        registry.extensions().forEach(extension -> rich.enable(extension.name()));
        registry.features().forEach(feature -> rich.enable(feature.name()));
        return List.of(bare, rich.build(), stating(bare, registry, 0), stating(rich.build(), registry, 2));
    }

    private static Device stating(Device device, Registry registry, long value) {
        Device.Builder builder = device.toBuilder();
        registry.limits().forEach(limit -> builder.limit(limit.name(), value));
        registry.formats().forEach(format -> builder.format(format.name(), -value));
        return builder.build();
    }
}
