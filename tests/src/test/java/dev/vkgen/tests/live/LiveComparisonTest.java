package dev.vkgen.tests.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.conformance.Case;
import dev.vkgen.conformance.Tally;
import dev.vkgen.harness.Bindings;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Report;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.RegistryReader;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends the same generated passes through our code and through the layer. Two system properties choose them. */
class LiveComparisonTest {
    private static final long SEED = Long.getLong("vkgen.live.seed", 1);
    private static final int PASSES = Integer.getInteger("vkgen.live.passes", 5_000);

    /** Later passes of seed 1 that show the rare deviations, so that a short run uses every one. */
    private static final List<Integer> RARE = List.of(6_219, 24_060, 35_231);

    private static final Version RELEASE = new Version(1, 3, 239);
    private static final Path INSTALLED = Path.of("/usr/share/vulkan/registry/vk.xml");

    private static final Map<LiveDevice, Device> devices = new EnumMap<>(LiveDevice.class);
    private static final List<Outcome> judged = new ArrayList<>();
    private static final List<Outcome> crashed = new ArrayList<>();

    /** A crash counts as a verdict with no ids. */
    private record Outcome(Sample sample, Layer.Verdict theirs, Report ours) {
        List<String> ourIds() {
            return ours.violations().stream().map(Finding::vuid).toList();
        }

        @Override
        public String toString() {
            return sample + "\n" + theirs + "\n" + ours;
        }
    }

    @BeforeAll
    static void askBoth(@TempDir Path folder) throws IOException, InterruptedException {
        Path vkXml = Shared.anyVkXml();
        Bindings bindings = Releases.anyFamily();
        if (!bindings.registry().version().equals(RELEASE) && Files.exists(INSTALLED)) {
            vkXml = INSTALLED;
            bindings = Bindings.of(RegistryReader.read(INSTALLED));
        }
        Registry registry = bindings.registry();
        Shared.require(registry.version().equals(RELEASE), "the registry of release " + RELEASE + " is not installed");

        Layer layer = new Layer(bindings, vkXml, folder);
        devices.putAll(layer.devices());
        Map<LiveDevice, Validator> validators = new EnumMap<>(LiveDevice.class);
        for (LiveDevice device : LiveDevice.values()) {
            validators.put(device, bindings.validator(devices.get(device)));
        }
        List<Integer> numbers = Stream.concat(
                        IntStream.range(0, PASSES).boxed(), SEED == 1 ? RARE.stream() : Stream.of())
                .distinct()
                .toList();
        List<Optional<Layer.Verdict>> verdicts = layer.verdicts(SEED, numbers);
        for (int i = 0; i < numbers.size(); i++) {
            Sample sample = Sample.of(registry, SEED, numbers.get(i));
            try (Arena arena = Arena.ofConfined()) {
                Report ours = validators
                        .get(sample.device())
                        .validate(bindings.view(sample.type(), sample.write(registry, arena)));
                Optional<Layer.Verdict> theirs = verdicts.get(i);
                (theirs.isPresent() ? judged : crashed)
                        .add(new Outcome(sample, theirs.orElse(new Layer.Verdict(false, List.of())), ours));
            }
        }
    }

    @Test
    void everyDifferenceIsAListedDeviation() {
        Tally tally = new Tally(LiveDeviations.KNOWN);
        for (Outcome outcome : judged) {
            Sample sample = outcome.sample();
            tally.add(
                    new Case(
                            sample.number() + "" + sample.mutations(),
                            sample.device().name(),
                            devices.get(sample.device()),
                            sample.type(),
                            outcome.theirs().vuids(),
                            false,
                            sample.value()),
                    outcome.ours());
        }
        System.out.printf(
                "Live comparison, seed %d: %d passes, %d crash, the layer accepts %d, both report %d rules; %s%n",
                SEED,
                judged.size() + crashed.size(),
                crashed.size(),
                judged.stream().filter(outcome -> outcome.theirs().created()).count(),
                rulesThatBothReport().size(),
                tally.toString().lines().toList().getLast());

        assertThat(tally.unexplained()).isEmpty();
        if (SEED == 1 && PASSES >= 5_000) {
            assertThat(tally.unused()).isEmpty();
        }
        assertThat(tally.agreeing()).isGreaterThan(tally.total() * 85 / 100);
    }

    @Test
    void bothAcceptEveryPassThatWasNotMutated() {
        assertThat(judged)
                .filteredOn(outcome -> outcome.sample().mutations().isEmpty())
                .hasSizeGreaterThan(PASSES / 20)
                .allMatch(
                        outcome -> outcome.theirs().created() && outcome.ours().isValid());
    }

    @Test
    void theLayerIsOnAndKeepsWhatItRefusesFromTheDriver() {
        assertThat(judged)
                .allMatch(outcome ->
                        outcome.theirs().created() == outcome.theirs().vuids().isEmpty());
        for (LiveDevice device : LiveDevice.values()) {
            assertThat(judged)
                    .filteredOn(outcome -> outcome.sample().device() == device
                            && !outcome.theirs().created())
                    .hasSizeGreaterThan(PASSES / 20);
        }
    }

    @Test
    void thePassesBreakManyRules() {
        assertThat(rulesThatBothReport()).hasSizeGreaterThan(220);
    }

    @Test
    void theLayerNeverReportsARuleThatWeSayItLacks() {
        assertThat(judged.stream().flatMap(outcome -> outcome.theirs().vuids().stream()))
                .noneMatch(LiveDeviations.NOT_IN_THE_LAYER::names);
    }

    @Test
    void weRejectEachOfTheFewPassesThatCrashTheNativeSide() {
        assertThat(crashed)
                .hasSizeLessThan(PASSES / 100)
                .noneMatch(outcome -> outcome.ours().isValid());
    }

    @Test
    void theDevicesAreDescribedAsTheyWereCreated() {
        devices.forEach((device, description) -> {
            assertThat(description.apiVersion())
                    .contains(new Device.ApiVersion(1, device.setup().minorVersion()));
            assertThat(description.features()).hasSameElementsAs(device.setup().features());
            assertThat(description.extensions()).containsAll(device.setup().extensions());
            assertThat(description.limits()).containsKeys("maxColorAttachments", "supportedDepthResolveModes");
            assertThat(description.formats().get("VK_FORMAT_D32_SFLOAT")).isNotZero();
        });
    }

    private static Set<String> rulesThatBothReport() {
        return judged.stream()
                .flatMap(outcome -> outcome.theirs().vuids().stream().filter(outcome.ourIds()::contains))
                .collect(Collectors.toSet());
    }
}
