package dev.vkgen.tests.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.grammar.meaning.Grammar;
import dev.vkgen.runtime.Report;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Splices sentences at random. Whatever comes of it is refused, or compiles and runs. */
class DamagedSentenceTest {
    private static final long SEED = 20260105;
    private static final int TRIES = 40_000;
    private static final int COMPILED = 500;

    @Test
    void aSplicedSentenceIsRefusedOrGivesCodeThatCompilesAndRuns(@TempDir Path folder) throws IOException {
        Registry release = Lamps.release(folder, List.of());
        Struct lamp = release.struct(Lamps.LAMP).orElseThrow();
        Grammar grammar = new Grammar(release);
        List<List<String>> sound = PhraseTest.lines().stream()
                .filter(PhraseTest::isSentence)
                .filter(sentence -> !sentence.startsWith("Vk"))
                .map(sentence -> List.of(Lamps.html(sentence).split(" ", -1)))
                .toList();
        Random random = new Random(SEED);
        Set<String> read = new LinkedHashSet<>();
        for (int i = 0; i < TRIES; i++) {
            String sentence = splice(sound, random);
            if (random.nextBoolean()) {
                // The conditions of one sentence before the whole of another.
                sentence = sentence.substring(0, sentence.lastIndexOf(", ") + 1) + " " + splice(sound, random);
            }
            if (grammar.read(lamp, new Rule("VUID-VkLampInfo-None-00001", Lamps.LAMP, sentence, ""))
                    .isPresent()) {
                read.add(sentence);
            }
        }
        assertThat(read).hasSizeGreaterThan(COMPILED);

        // The longest are the most intricate.
        List<String> sentences = read.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .limit(COMPILED)
                .toList();
        Lamps lamps = new Lamps(folder, sentences);
        for (String value : List.of(
                "{}",
                "{lit: 1, watts: 1, tilt: 1, glow: 7, bulbCount: 3, maskCount: 4294967295, pMasks: [1], pJunk: 8}",
                "{lit: 1, pBulbs: [{coilCount: 9}], pPilot: {}, pMain: {}, pNext: {$type: 'VkDimmer'}, format: 999}")) {
            Report report = lamps.validate("maxWatts=0 hoursAlignment=0", value);
            assertThat(IntStream.range(0, COMPILED).mapToObj(i -> Lamps.verdict(report, i)))
                    .contains("holds", "undecided")
                    .anyMatch(verdict -> verdict.startsWith("@"));
        }
    }

    /** Goes on with other sentences from a word that they share, and now and then from any word. */
    private static String splice(List<List<String>> sentences, Random random) {
        List<String> words = new ArrayList<>(sentences.get(random.nextInt(sentences.size())));
        for (int round = random.nextInt(6); round < 8; round++) {
            List<String> donor = sentences.get(random.nextInt(sentences.size()));
            int at = random.nextInt(words.size());
            int from = random.nextInt(20) == 0 ? random.nextInt(donor.size()) : donor.indexOf(words.get(at));
            if (from >= 0) {
                words.subList(at, words.size()).clear();
                words.addAll(donor.subList(from, donor.size()));
            }
        }
        return String.join(" ", words);
    }
}
