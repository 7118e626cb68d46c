package dev.vkgen.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vkgen.harness.Json;
import dev.vkgen.runtime.Finding;
import dev.vkgen.spec.testing.Shared;
import dev.vkgen.spec.testing.Tools;
import dev.vkgen.tests.Releases;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    /** The least share of each group's rules that is caught, in percent. */
    private static final Map<String, Integer> CAUGHT = Map.of(
            "render passes", 98,
            "attachments in use", 90,
            "images and views", 85,
            "graphics pipelines", 80,
            "other structs", 85,
            "draws", 40,
            "other commands", 78,
            "all", 80);

    private static final int MOST_SILENT_OF_STRUCTS = 12;
    private static final int MOST_SILENT_OF_COMMANDS = 20;

    @TempDir
    Path folder;

    @Test
    void theRecordedProgramsKeepTheirScoreAndRaiseOnlyListedFalseAlarms() throws IOException {
        Path traces = Shared.path("traces/traces.jsonl.gz");
        Path python = Shared.program("python3");
        Set<String> accepted = acceptedCalls(traces);
        RecordedRun run = RecordedRun.get();
        List<Verdict> alarms = run.rejected().stream()
                .filter(verdict -> accepted.contains(verdict.place()))
                .toList();
        Path verdicts = Files.writeString(folder.resolve("verdicts.jsonl"), run.output());
        String score =
                Tools.run(folder, python.toString(), Shared.path("traces/score").toString(), verdicts.toString());
        System.out.print(score);

        List<Deviation> deviations = Deviation.all();
        List<Deviation> unused = new ArrayList<>(deviations);
        List<String> unexplained = new ArrayList<>();
        for (Verdict alarm : alarms) {
            for (Finding finding : alarm.violations()) {
                unused.removeIf(deviation -> deviation.explains(finding));
                if (deviations.stream().noneMatch(deviation -> deviation.explains(finding))) {
                    unexplained.add(alarm.place() + " " + finding.vuid() + " at " + finding.path() + " "
                            + finding.values() + " " + finding.conflict());
                }
            }
        }
        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(run.failures()).isEmpty();
            softly.assertThat(String.join("\n", unexplained))
                    .as("unlisted false alarms")
                    .isEmpty();
            softly.assertThat(unused).as("unused deviations").isEmpty();
            softly.assertThat(alarms.size() * 1000)
                    .as("false alarms in a thousand calls")
                    .isLessThan(accepted.size());
            CAUGHT.forEach((group, least) -> softly.assertThat(figure(score, group + ": .*? caught \\((\\d+)%"))
                    .as(group)
                    .isGreaterThanOrEqualTo(least));
            softly.assertThat(figure(score, "silent: (\\d+)")).isLessThanOrEqualTo(MOST_SILENT_OF_STRUCTS);
            softly.assertThat(figure(score, "silent: .*, (\\d+) of commands"))
                    .isLessThanOrEqualTo(MOST_SILENT_OF_COMMANDS);
        });
    }

    @Test
    void aBadLineOrCallIsNamedAndTheRestIsChecked() throws IOException {
        Replay replay = replayOf("""
                no program
                {"id":"P","calls":[{"call":"vkNothing"},{"call":"vkCreateFence","args":{"device":1,"pCreateInfo":8}},\
                {"call":"vkCreateFence","args":{"device":1,"pCreateInfo":{"sType":8,"flags":64},"pFence":{"$bytes":8}}}]}
                """);
        List<String> lines = print(replay).lines().toList();

        assertThat(replay.failures())
                .satisfiesExactly(
                        failure -> assertThat(failure).contains("traces.jsonl:1", "not a program"),
                        failure -> assertThat(failure).contains("P#0 vkNothing"),
                        failure -> assertThat(failure).contains("P#1 vkCreateFence"));
        assertThat(lines).hasSize(3);
        assertThat(Json.strings(Json.parse(lines.get(2)).get("violations")))
                .containsExactly("VUID-VkFenceCreateInfo-flags-parameter");
    }

    @Test
    void whatACallDidCountsOnlyForLaterCalls() throws IOException {
        String program = """
                {"id":"P","calls":[{"call":"vkCreateInstance","args":{"pCreateInfo":{"sType":1},"pInstance":{"$bytes":8}},\
                "out":{"pInstance":[1]}},{"call":"vkCreateFence","args":{"device":2,"pCreateInfo":{"sType":8},\
                "pFence":{"$bytes":8}},%s},{"call":"vkGetFenceStatus","args":{"device":2,"fence":3}}]}
                """;
        List<String> made = print(replayOf(program.formatted("\"out\":{\"pFence\":[3]}")))
                .lines()
                .toList();
        List<String> refused = print(replayOf(program.formatted("\"refused\":true,\"vuids\":[\"VUID-x\"]")))
                .lines()
                .toList();

        assertThat(refused.get(1)).isEqualTo(made.get(1));
        assertThat(Json.strings(Json.parse(made.get(2)).get("violations"))).isEmpty();
        assertThat(Json.strings(Json.parse(refused.get(2)).get("violations")))
                .containsExactly("VUID-vkGetFenceStatus-fence-parameter");
    }

    private Replay replayOf(String programs) throws IOException {
        Files.writeString(folder.resolve("hardware.json"), """
                {"properties": {"sType": 1000059001, "properties": {"apiVersion": 4194304}}, "formats": {},
                 "memory": {"memoryTypeCount": 1, "memoryHeapCount": 1}, "queueFamilies": [{"queueFlags": 15, "queueCount": 1}]}""");
        return new Replay(Releases.latest(), Files.writeString(folder.resolve("traces.jsonl"), programs));
    }

    private static String print(Replay replay) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        replay.print(out, verdict -> {});
        return out.toString(UTF_8);
    }

    private static Set<String> acceptedCalls(Path traces) throws IOException {
        Set<String> accepted = new HashSet<>();
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(new GZIPInputStream(Files.newInputStream(traces)), UTF_8))) {
            lines.lines().map(Json::parse).forEach(program -> {
                List<?> calls = (List<?>) program.get("calls");
                for (int i = 0; i < calls.size(); i++) {
                    if (!Json.object(calls.get(i)).containsKey("vuids")) {
                        accepted.add(program.get("id") + "#" + i);
                    }
                }
            });
        }
        return accepted;
    }

    private static int figure(String score, String pattern) {
        Matcher found = Pattern.compile("(?m)^" + pattern).matcher(score);
        assertThat(found.find()).as(score).isTrue();
        return Integer.parseInt(found.group(1));
    }
}
