package dev.vkgen.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One JMH benchmark, run for each round in a new JVM that has the flags of this one. */
final class Jmh {
    /** A heap that is touched at the start keeps page faults out of a short run. */
    private static final List<String> HEAP = List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");

    private static final TimeValue ITERATION = TimeValue.milliseconds(200);

    private final String name;
    private final List<String> flags = new ArrayList<>(HEAP);
    private final List<Double> times = new ArrayList<>();
    private final List<Double> bytes = new ArrayList<>();
    private int warmUps = 9;

    Jmh(Class<?> type, String method, String... flags) {
        name = type.getName() + "." + method;
        this.flags.addAll(List.of(flags));
    }

    /** For checks, of which the JIT compiler has much more to compile. */
    Jmh warmedFor(int seconds) {
        warmUps = (int) (TimeUnit.SECONDS.toMillis(seconds) / ITERATION.getTime());
        return this;
    }

    /** The nanoseconds of a call of each, as the median of all its iterations. They take turns. */
    static double[] medians(Jmh... sides) throws RunnerException {
        for (int round = 0; round < Sides.rounds(2); round++) {
            for (Jmh side : sides) {
                side.run();
            }
        }
        return Stream.of(sides).mapToDouble(side -> Sides.median(side.times)).toArray();
    }

    private void run() throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(Pattern.quote(name) + "$")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .jvmArgsAppend(flags.toArray(String[]::new))
                        .warmupIterations(warmUps)
                        .warmupTime(ITERATION)
                        .measurementIterations(4)
                        .measurementTime(ITERATION)
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
            times.add(iteration.getPrimaryResult().getScore());
            bytes.add(Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore());
        }
    }

    /** The heap that a call took, to follow the name of the work. */
    String allocation() {
        return String.format(Locale.ROOT, " (%,.0f bytes allocated)", Sides.median(bytes));
    }
}
