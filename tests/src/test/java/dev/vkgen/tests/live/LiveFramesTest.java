package dev.vkgen.tests.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.conformance.Case;
import dev.vkgen.conformance.Tally;
import dev.vkgen.harness.Bindings;
import dev.vkgen.harness.Json;
import dev.vkgen.harness.Lavapipe;
import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.DeviceReader;
import dev.vkgen.runtime.Finding;
import dev.vkgen.runtime.Validator;
import dev.vkgen.spec.model.Version;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import dev.vkgen.tests.frames.Player;
import dev.vkgen.tests.frames.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends the same generated frames through our checks and through the layer. Two system properties choose them. */
class LiveFramesTest {
    private static final long SEED = Long.getLong("vkgen.live.seed", 1);
    private static final int FRAMES = Integer.getInteger("vkgen.live.frames", 3_000);

    /** A later frame of seed 1 that shows a rare deviation, so that a short run uses every one. */
    private static final int RARE = 3_588;

    private static final Version LAYER = new Version(1, 3, 239);

    private static final Tally tally = new Tally(FrameDeviations.KNOWN);
    private static final Set<String> bothReport = new TreeSet<>();
    private static final List<String> faultsOfValidFrames = new ArrayList<>();
    private static final List<String> acceptedCrashes = new ArrayList<>();
    private static final Set<String> currentIds = new HashSet<>();
    private static int crashes;
    private static int accepted;

    @BeforeAll
    static void askBoth(@TempDir Path folder) throws IOException, InterruptedException, ReflectiveOperationException {
        Bindings bindings = Releases.latest();
        Validator validator = bindings.validator(describe(bindings));
        bindings.generation().rules().forEach(rule -> currentIds.add(rule.rule().vuid()));
        Player player = new Player(bindings.registry());
        List<Integer> numbers = IntStream.concat(
                        IntStream.range(0, FRAMES), SEED == 1 ? IntStream.of(RARE) : IntStream.empty())
                .distinct()
                .boxed()
                .toList();
        List<Optional<Map<String, Object>>> answers = new NativeProcess(
                        FrameSide.class, bindings, Shared.vkXml(Releases.LATEST), folder)
                .answers(SEED, numbers);
        for (int i = 0; i < numbers.size(); i++) {
            FrameSample sample = FrameSample.of(SEED, numbers.get(i));
            List<Player.Played> ours = player.play(new Script(sample.words()), validator.trackerOfEveryCall());
            answers.get(i).ifPresentOrElse(theirs -> compare(sample, ours, theirs, validator.device()), () -> {
                crashes++;
                if (ours.stream().allMatch(played -> played.report().isValid())) {
                    acceptedCrashes.add(sample.toString());
                }
            });
        }
    }

    @Test
    void everyDifferenceIsAListedDeviation() {
        System.out.printf(
                "Live frames, seed %d: %d frames, %d crash, both accept %d, both report %d rules; %s%n",
                SEED,
                tally.total() + crashes,
                crashes,
                accepted,
                bothReport.size(),
                tally.toString().lines().toList().getLast());
        assertThat(tally.unexplained()).isEmpty();
        assertThat(tally.agreeing()).isGreaterThan(tally.total() * 85 / 100);
        if (SEED == 1 && FRAMES >= 3_000) {
            assertThat(tally.unused()).isEmpty();
        }
    }

    @Test
    void bothAcceptEveryFrameThatWasNotChanged() {
        assertThat(faultsOfValidFrames).isEmpty();
        assertThat(accepted).isGreaterThan(FRAMES / 10);
    }

    @Test
    void theFramesBreakManyRules() {
        assertThat(bothReport).hasSizeGreaterThan(80);
    }

    @Test
    void weRejectEachOfTheFewFramesThatCrashTheNativeSide() {
        assertThat(crashes).isLessThan(FRAMES / 50);
        assertThat(acceptedCrashes).isEmpty();
    }

    /** Compares the first call that either side rejects, or else the last. */
    private static void compare(
            FrameSample sample, List<Player.Played> ours, Map<String, Object> theirs, Device device) {
        int last = (Integer) Objects.requireNonNull(theirs.get("calls")) - 1;
        int first = IntStream.range(0, last)
                .filter(i -> !ours.get(i).report().isValid())
                .findFirst()
                .orElse(last);
        Player.Played played = ours.get(first);
        List<String> reported = first == last ? Json.strings(Objects.requireNonNull(theirs.get("vuids"))) : List.of();
        // Many rules have been retired since this layer. For those, any violation on the same call agrees.
        List<String> current = reported.stream().filter(currentIds::contains).toList();
        boolean allRetired = current.isEmpty() && !reported.isEmpty();
        tally.add(
                new Case(
                        sample + " at " + played.step(),
                        "lavapipe",
                        device,
                        played.step(),
                        allRetired ? reported : current,
                        allRetired,
                        Map.of()),
                played.report());
        played.report().violations().stream()
                .map(Finding::vuid)
                .filter(reported::contains)
                .forEach(bothReport::add);
        if (reported.isEmpty() && played.report().isValid()) {
            accepted++;
        } else if (sample.changes().isEmpty()) {
            faultsOfValidFrames.add(sample + " " + reported + " " + played);
        }
    }

    private static Device describe(Bindings bindings) throws ReflectiveOperationException {
        DeviceReader reader =
                (DeviceReader) bindings.load("Vulkan").getMethod("deviceReader").invoke(null);
        try (Lavapipe lavapipe = new Lavapipe(bindings.registry(), FrameSide.SETUP, false)) {
            Shared.require(
                    Lavapipe.layerVersion(bindings.registry()).equals(Optional.of(LAYER)),
                    "the Khronos validation layer " + LAYER + " is not installed");
            return lavapipe.describe(reader);
        } catch (IllegalStateException e) {
            Shared.require(false, "lavapipe is needed. " + e.getMessage());
            throw e;
        }
    }
}
