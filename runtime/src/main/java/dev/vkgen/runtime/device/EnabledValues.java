package dev.vkgen.runtime.device;

import dev.vkgen.runtime.EnumTable;
import java.util.Arrays;

/** The constants of one enum or flag bit type that a device may use. */
public final class EnabledValues {
    private final long[] sorted;

    /** Bit n is set if n is a valid value. */
    private final long small;

    /** The constants of one bit, together. */
    private final long bits;

    public EnabledValues(EnumTable table, DeviceState state) {
        long[] values = new long[table.entries().size()];
        int count = 0;
        long low = 0;
        long single = 0;
        for (EnumTable.Entry entry : table.entries()) {
            if (state.providesAny(entry.providers())) {
                long value = entry.value();
                values[count++] = value;
                low |= value >>> 6 == 0 ? 1L << value : 0;
                single |= Long.bitCount(value) == 1 ? value : 0;
            }
        }
        values = Arrays.copyOf(values, count);
        Arrays.sort(values);
        sorted = values;
        small = low;
        bits = single;
    }

    public boolean contains(long value) {
        return value >>> 6 == 0 ? (small >>> value & 1) != 0 : Arrays.binarySearch(sorted, value) >= 0;
    }

    /** The bits of a mask that are not valid. A constant of many bits, such as "all stages", is valid only whole. */
    public long invalidBits(long mask) {
        long invalid = mask & ~bits;
        for (int i = 0; invalid != 0 && i < sorted.length; i++) {
            if ((mask & sorted[i]) == sorted[i]) {
                invalid &= ~sorted[i];
            }
        }
        return invalid;
    }
}
