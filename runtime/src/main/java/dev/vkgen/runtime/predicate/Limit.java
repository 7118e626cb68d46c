package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.device.Capabilities;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.device.StatedLimits;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A limit or property of the device that a rule asks about. Where the description does not state it, the least value
 * that the specification demands stands in: a rule that holds with that holds on every device.
 */
public final class Limit {
    private final String name;
    private final String missing;
    private final int row;

    /** The last that applies to a device holds. */
    private final Least[] least;

    /** A value that is demanded while the capability in this row is on. */
    private record Least(int capability, long bits, double real) {}

    /** One that the release does not know is never known. */
    public Limit(Catalog catalog, String name) {
        Table names = catalog.table("limits");
        int found = names.find(name);
        this.name = name;
        this.missing = "the device description lacks " + name;
        this.row = found < 0 ? names.size() : found;
        List<Least> demands = new ArrayList<>();
        for (String demand : found < 0 ? List.<String>of() : names.row(found).items("least")) {
            List<String> parts = Table.items(demand, '=');
            double real = Double.parseDouble(parts.get(1));
            demands.add(new Least(Capabilities.row(catalog, parts.get(0)), (long) real, real));
        }
        least = demands.toArray(new Least[0]);
    }

    public String name() {
        return name;
    }

    /** Whether the description states it. */
    public boolean isKnown(CheckContext context) {
        return context.deviceState().limits.stated[row];
    }

    /**
     * Whether the rule in hand can go on with a value. If there is none, the rule is reported as undecided. If it is
     * only the least value, so is any violation that the rule then finds.
     */
    public boolean require(CheckContext context) {
        if (isKnown(context)) {
            return true;
        }
        if (least(context.deviceState()) == null) {
            context.undecided(missing);
            return false;
        }
        context.assume(missing);
        return true;
    }

    /** Like {@link #require} and {@link #value} together, but gives an {@link Unknown} and reports nothing. */
    public long read(CheckContext context) {
        if (!isKnown(context)) {
            if (least(context.deviceState()) == null) {
                return Unknown.because(missing);
            }
            context.assume(missing);
        }
        return value(context);
    }

    /** An integer, mask or boolean: the stated one, else the least, else 0. */
    public long value(CheckContext context) {
        StatedLimits limits = context.deviceState().limits;
        Least demand = limits.stated[row] ? null : least(context.deviceState());
        return demand == null ? limits.bits[row] : demand.bits;
    }

    /** The same for a floating-point limit. */
    public double real(CheckContext context) {
        StatedLimits limits = context.deviceState().limits;
        Least demand = limits.stated[row] ? null : least(context.deviceState());
        return demand == null ? limits.reals[row] : demand.real;
    }

    /** The stated value, else the least that is demanded, else null. For those who have no rule in hand. */
    public @Nullable Number statedOrLeast(DeviceState state) {
        if (state.limits.stated[row]) {
            return state.device.limits().get(name) instanceof Double real ? real : (Number) state.limits.bits[row];
        }
        Least demand = least(state);
        return demand == null ? null : demand.real;
    }

    private @Nullable Least least(DeviceState state) {
        for (int i = least.length - 1; i >= 0; i--) {
            if (state.on[least[i].capability]) {
                return least[i];
            }
        }
        return null;
    }
}
