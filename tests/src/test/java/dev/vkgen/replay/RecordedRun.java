package dev.vkgen.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vkgen.spec.testing.Shared;
import dev.vkgen.tests.Releases;
import dev.vkgen.tests.search.Sightings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One replay of the recorded programs, made once for all tests.
 *
 * @param output the lines that the scorer reads
 * @param rejected the verdicts that have a violation
 */
public record RecordedRun(String output, List<Verdict> rejected, List<String> failures, Sightings sightings) {
    private static RecordedRun run;

    public static synchronized RecordedRun get() throws IOException {
        if (run == null) {
            Replay replay = new Replay(Releases.latest(), Shared.path("traces/traces.jsonl.gz"));
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            List<Verdict> rejected = new ArrayList<>();
            Sightings sightings = new Sightings();
            replay.print(output, verdict -> {
                sightings.add(verdict.decided(), verdict.violations());
                if (!verdict.violations().isEmpty()) {
                    rejected.add(verdict);
                }
            });
            run = new RecordedRun(output.toString(UTF_8), rejected, replay.failures(), sightings);
        }
        return run;
    }
}
