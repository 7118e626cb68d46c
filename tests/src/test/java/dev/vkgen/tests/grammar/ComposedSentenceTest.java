package dev.vkgen.tests.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.runtime.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Joins clauses at random, and holds the compiled sentences against plain logic over the same clauses. */
class ComposedSentenceTest {
    private static final long SEED = 20260104;
    private static final int SENTENCES = 250;
    private static final int LAMPS = 60;

    /**
     * A lamp and its device. A negative number stands for what is left out.
     *
     * @param maxWatts the true limit, which the description states only if {@code stated}
     */
    private record World(
            int watts,
            int glow,
            int pilot,
            int steps,
            List<Integer> masks,
            boolean fade,
            int maxWatts,
            boolean stated) {
        static World random(Random random) {
            return new World(
                    random.nextInt(4),
                    random.nextInt(8),
                    random.nextInt(3) - 1,
                    random.nextInt(3) - 1,
                    random.ints(random.nextInt(3), 0, 3).boxed().toList(),
                    random.nextBoolean(),
                    random.nextInt(4),
                    random.nextInt(3) > 0);
        }

        String json() {
            return "{watts: " + watts + ", glow: " + glow + ", pMasks: " + masks
                    + (pilot < 0 ? "" : ", pPilot: {slot: " + pilot + "}")
                    + (steps < 0 ? "" : ", pNext: {$type: 'VkDimmer', steps: " + steps + "}") + "}";
        }

        String device() {
            return (fade ? "slowFade " : "") + (stated ? "maxWatts=" + maxWatts : "");
        }
    }

    /** Words, and what they mean. */
    private record Phrase(String words, Predicate<World> truth) {}

    /** Between braces stand the verb of a condition and that of a requirement. */
    private static final List<Phrase> CLAUSES = List.of(
            new Phrase("VkLampInfo::`watts` {is|must be} 0", w -> w.watts == 0),
            new Phrase("VkLampInfo::`watts` {is not|must not be} 1 or 2", w -> w.watts != 1 && w.watts != 2),
            new Phrase("VkLampInfo::`watts` {is|must be} at most `maxWatts`", w -> w.watts <= w.maxWatts),
            new Phrase("`glow` {includes|must include} VK_GLOW_A_BIT", w -> (w.glow & 1) != 0),
            new Phrase("`glow` {does not|must not} include VK_GLOW_C_BIT", w -> (w.glow & 4) == 0),
            new Phrase("`glow` {has|must have} a single bit set", w -> Integer.bitCount(w.glow) == 1),
            new Phrase("the `slowFade` feature {is|must be} enabled", w -> w.fade),
            new Phrase("`pPilot` {is|must be} NULL", w -> w.pilot < 0),
            new Phrase("`pPilot` {is not|must not be} NULL", w -> w.pilot >= 0),
            new Phrase("the `pNext` chain {includes|must include} a VkDimmer structure", w -> w.steps >= 0),
            new Phrase("the `pNext` chain {does not|must not} include a VkDimmer structure", w -> w.steps < 0),
            new Phrase(
                    "the `pNext` chain {includes|must include} a VkDimmer structure whose `steps` member is 1",
                    w -> w.steps == 1),
            new Phrase(
                    "each element of `pMasks` {is|must be} 0",
                    w -> w.masks.stream().allMatch(mask -> mask == 0)),
            new Phrase(
                    "each element of `pMasks` {is|must be} less than `maxWatts`",
                    w -> w.masks.stream().allMatch(mask -> mask < w.maxWatts)),
            new Phrase("at least one element of `pMasks` {is|must be} 2", w -> w.masks.contains(2)));

    @Test
    void aCompiledSentenceNeverDisagreesWithItsClauses(@TempDir Path folder) {
        Random random = new Random(SEED);
        List<Phrase> sentences = new ArrayList<>();
        for (int i = 0; i < SENTENCES; i++) {
            sentences.add(sentence(random));
        }
        Lamps lamps = new Lamps(folder, sentences.stream().map(Phrase::words).toList());
        List<Integer> compiled = new ArrayList<>();
        for (int i = 0; i < SENTENCES; i++) {
            if (lamps.status(i) == RuleStatus.GENERATED) {
                compiled.add(i);
            }
        }
        assertThat(compiled).hasSizeGreaterThan(SENTENCES / 2);

        Map<Boolean, Integer> decided = new HashMap<>();
        for (int round = 0; round < LAMPS; round++) {
            World world = World.random(random);
            Report report = lamps.validate(world.device(), world.json());
            for (int i : compiled) {
                Phrase sentence = sentences.get(i);
                String verdict = Lamps.verdict(report, i);
                boolean excused = !world.stated && sentence.words.contains("maxWatts") && verdict.equals("undecided");
                if (!excused) {
                    boolean holds = sentence.truth.test(world);
                    assertThat(verdict).as("%s in %s", sentence.words, world).startsWith(holds ? "holds" : "@");
                    decided.merge(holds, 1, Integer::sum);
                }
            }
        }
        assertThat(decided.values()).hasSize(2).allMatch(count -> count > 1000);
    }

    private static Phrase sentence(Random random) {
        Phrase requirement = clauses(random, "$2", 2);
        Phrase condition = clauses(random, "$1", 3);
        return switch (random.nextInt(5)) {
            case 0 -> requirement;
            case 1 ->
                new Phrase(
                        "Unless " + condition.words + ", then " + requirement.words,
                        condition.truth.or(requirement.truth));
            default ->
                new Phrase(
                        "If " + condition.words + ", then " + requirement.words,
                        condition.truth.negate().or(requirement.truth));
        };
    }

    private static Phrase clauses(Random random, String verb, int most) {
        List<Phrase> parts = random.ints(1 + random.nextInt(most), 0, CLAUSES.size())
                .mapToObj(CLAUSES::get)
                .toList();
        boolean all = random.nextBoolean();
        String words = parts.stream()
                .map(part -> part.words.replaceAll("\\{(.*)\\|(.*)}", verb))
                .collect(Collectors.joining(all ? ", and " : ", or "));
        return new Phrase(
                words,
                world -> all
                        ? parts.stream().allMatch(part -> part.truth.test(world))
                        : parts.stream().anyMatch(part -> part.truth.test(world)));
    }
}
