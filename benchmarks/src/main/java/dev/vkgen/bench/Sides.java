package dev.vkgen.bench;

import java.util.Arrays;
import java.util.stream.Stream;

/** Measurements that take turns, so that the machine's noise falls on all alike. */
final class Sides {
    private Sides() {}

    /** One measurement. */
    interface Side {
        double measure() throws Exception;
    }

    /** The median of each side over some rounds. */
    static double[] medians(int rounds, Side... sides) throws Exception {
        double[][] values = new double[sides.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int side = 0; side < sides.length; side++) {
                values[side][round] = sides[side].measure();
            }
        }
        return Stream.of(values)
                .mapToDouble(side -> Arrays.stream(side).sorted().toArray()[rounds / 2])
                .toArray();
    }
}
