package dev.vkgen.runtime.device;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Table;
import java.util.Map;

/** The limits that a description states, by row of the table {@code limits}. One more row is never stated. */
public final class StatedLimits {
    public final boolean[] stated;
    public final long[] bits;
    public final double[] reals;

    StatedLimits(Catalog catalog, Device device) {
        Table table = catalog.table("limits");
        stated = new boolean[table.size() + 1];
        bits = new long[stated.length];
        reals = new double[stated.length];
        for (Map.Entry<String, Number> limit : device.limits().entrySet()) {
            int row = table.find(limit.getKey());
            if (row < 0) {
                throw DeviceState.unknown(catalog, limit.getKey(), "a limit", table.keys());
            }
            long whole = limit.getValue().longValue();
            stated[row] = true;
            bits[row] = whole < 0 ? unsigned(whole, table.row(row).text("type")) : whole;
            reals[row] = bits[row] == whole ? limit.getValue().doubleValue() : (double) bits[row];
        }
    }

    /** Java has no unsigned types, so a getter gives a large limit as a negative number, which then widens as one. */
    private static long unsigned(long negative, String type) {
        int spare = type.charAt(0) == 'u' ? Long.SIZE - (type.charAt(1) - '0') * Byte.SIZE : 0;
        return negative << spare >>> spare;
    }
}
