package dev.vkgen.runtime.device;

/** The constants that one device may use. */
public final class EnabledValues {
    public final long[] sorted;

    /** Bit n is set if n is a valid value. */
    public final long small;

    public final long mask;

    public EnabledValues(long[] sorted) {
        long low = 0;
        long all = 0;
        for (long value : sorted) {
            low |= value >>> 6 == 0 ? 1L << value : 0;
            all |= value;
        }
        this.sorted = sorted;
        small = low;
        mask = all;
    }
}
