package dev.vkgen.runtime.table;

import java.util.Arrays;

/** Finds enum values without boxing. Core values are small and take one array access. */
public final class IntIndex {
    private static final int DENSE = 256;

    private final int[] sorted;
    private final int[] dense = new int[DENSE];

    /** Takes values in ascending order. */
    public IntIndex(int[] sorted) {
        this.sorted = sorted.clone();
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] >= 0 && sorted[i] < DENSE) {
                dense[sorted[i]] = i + 1;
            }
        }
    }

    /** The position of a value, or a negative number. */
    public int indexOf(int value) {
        return value >= 0 && value < DENSE ? dense[value] - 1 : Arrays.binarySearch(sorted, value);
    }
}
