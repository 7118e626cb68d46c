package dev.vkgen.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Measurements that take turns, so that the machine's noise falls on all alike. */
final class Sides {
    private static final double EFFORT = Double.parseDouble(System.getenv().getOrDefault("VKGEN_BENCH_EFFORT", "1"));

    private Sides() {}

    /** One measurement. */
    interface Side {
        double measure() throws Exception;
    }

    /** The usual number of rounds, times the effort that was asked for. */
    static int rounds(int usual) {
        return (int) Math.max(1, Math.round(usual * EFFORT));
    }

    /** The median of each side over some rounds. */
    static double[] medians(int usualRounds, Side... sides) throws Exception {
        List<List<Double>> values =
                Stream.of(sides).<List<Double>>map(side -> new ArrayList<>()).toList();
        for (int round = 0; round < rounds(usualRounds); round++) {
            for (int side = 0; side < sides.length; side++) {
                values.get(side).add(sides[side].measure());
            }
        }
        return values.stream().mapToDouble(Sides::median).toArray();
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
