package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.device.EnabledValues;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Catalog;
import java.util.Objects;
import java.util.Optional;

/** The constants of an enum or flag bit type. One is a valid value only while something that provides it is on. */
public final class ValidValues {
    private final EnumTable table;
    private final int index;

    public ValidValues(Catalog catalog, String type) {
        table = Objects.requireNonNull(catalog.enumTable(type), type);
        index = (int) catalog.number("enums", type, -1);
    }

    /** Whether this is a valid enum value, sign-extended, or a valid single flag constant. */
    public boolean isValue(CheckContext context, long value) {
        return enabled(context).contains(value) || mayBeAsked(context);
    }

    /** Whether every bit of a mask is valid. */
    public boolean isMask(CheckContext context, long mask) {
        return enabled(context).invalidBits(mask) == 0 || mayBeAsked(context);
    }

    /** Whether the input is a query, which leaves the rule undecided. */
    private static boolean mayBeAsked(CheckContext context) {
        if (context.deviceState().query) {
            context.undecided("a physical device that supports maintenance5 may be asked about any value");
        }
        return context.deviceState().query;
    }

    /** Reports a member that is not a valid value. */
    public void checkValue(CheckContext context, String member, long value) {
        if (!isValue(context, value)) {
            explain(context.violation(member), value, false);
        }
    }

    /** Reports a member that is not a valid combination of bits. */
    public void checkMask(CheckContext context, String member, long mask) {
        if (!isMask(context, mask)) {
            explainMask(context, context.violation(member), mask);
        }
    }

    /** Says which bit of an invalid mask is at fault, and what would allow it. */
    public void explainMask(CheckContext context, Context.Violation violation, long mask) {
        explain(violation, Long.lowestOneBit(enabled(context).invalidBits(mask)), true);
    }

    /** Checks each element of an array of enum values or of masks. */
    public void checkEach(CheckContext context, String member, long elements, long count, int size, boolean masks) {
        if (!Pointers.canRead(context, elements, count)) {
            return;
        }
        for (int i = 0; i < count; i++) {
            long address = elements + (long) i * size;
            long value = masks || size == Long.BYTES ? Memory.unsigned(address, size) : Memory.int32(address);
            if (masks && !isMask(context, value)) {
                checkMask(context, member + "[" + i + "]", value);
            } else if (!masks && !isValue(context, value)) {
                checkValue(context, member + "[" + i + "]", value);
            }
        }
    }

    private void explain(Context.Violation violation, long value, boolean bit) {
        Optional<EnumTable.Entry> constant = table.byValue(value);
        if (constant.isEmpty()) {
            violation.conflict(
                    table.typeName() + " has no " + (bit ? "bit 0x" + Long.toHexString(value) : "such value"));
            return;
        }
        violation.conflict("nothing that provides " + constant.get().name() + " is enabled");
        for (String provider : constant.get().providers()) {
            violation.allowedBy(provider);
        }
    }

    private EnabledValues enabled(CheckContext context) {
        DeviceState state = context.deviceState();
        EnabledValues enabled = state.values[index];
        if (enabled == null) {
            enabled = new EnabledValues(table, state);
            state.values[index] = enabled;
        }
        return enabled;
    }
}
