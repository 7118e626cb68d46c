package dev.vkgen.tests.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.generator.coverage.RuleCoverage;
import dev.vkgen.generator.coverage.RuleStatus;
import dev.vkgen.harness.Bindings;
import dev.vkgen.replay.RecordedRun;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.tests.Releases;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A misread sentence often gives a check that always fails, or never. Each one that looks so must have been read. */
class InputSearchTest {
    private static final long SEED = Long.getLong("vkgen.search.seed", 1);
    private static final int MOST_INPUTS = Integer.getInteger("vkgen.search.inputs", 400);

    @Test
    void eachCompiledRuleIsSeenToHoldAndToFailOrIsListed() throws IOException {
        Bindings bindings = Releases.latest();
        Map<String, List<Rule>> sentences = bindings.generation().rules().stream()
                .filter(coverage -> coverage.status() == RuleStatus.GENERATED)
                .map(RuleCoverage::rule)
                .filter(rule -> !rule.implicit())
                .collect(groupingBy(Rule::suffix, TreeMap::new, toList()));
        Sightings sightings = RecordedRun.get().sightings();
        long recorded = sentences.keySet().stream().filter(sightings::hasBoth).count();

        InputSearch search = new InputSearch(bindings, sightings);
        sentences.values().forEach(rules -> search.search(rules, SEED, MOST_INPUTS));

        List<String> oneSided = sentences.entrySet().stream()
                .filter(sentence -> !sightings.hasBoth(sentence.getKey()))
                .map(sentence -> sentence.getValue().getFirst().vuid() + " " + seen(sightings, sentence.getKey()))
                .toList();
        System.out.printf(
                "Of %d compiled sentences, the recorded calls show %d both hold and fail; %d seeded inputs bring that to %d.%n",
                sentences.size(), recorded, search.inputs(), sentences.size() - oneSided.size());
        List<String> listed = listed();
        assertThat(String.join(
                        "\n",
                        oneSided.stream().filter(line -> !listed.contains(line)).toList()))
                .as("Read the stub of each against its text. Mend it, or add the line to one-sided.txt.")
                .isEmpty();
    }

    private static String seen(Sightings sightings, String number) {
        if (sightings.hasFailed(number)) {
            return "only fails";
        }
        return sightings.hasHeld(number) ? "only holds" : "stays open";
    }

    private static List<String> listed() throws IOException {
        try (InputStream in = InputSearchTest.class.getResourceAsStream("one-sided.txt")) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }
}
