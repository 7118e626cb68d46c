package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.device.EnabledValues;
import dev.vkgen.runtime.memory.Memory;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.table.Table;
import java.util.List;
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
        return enabled(context).contains(value) || isOpen(context, value);
    }

    /** Whether every bit of a mask is valid. */
    public boolean isMask(CheckContext context, long mask) {
        return enabled(context).invalidBits(mask) == 0
                || areOpen(context, enabled(context).invalidBits(mask));
    }

    private boolean areOpen(CheckContext context, long bits) {
        boolean all = true;
        for (long left = bits; all && left != 0; left &= left - 1) {
            all = isOpen(context, Long.lowestOneBit(left));
        }
        return all;
    }

    /** Whether the specification leaves room for a value that nothing provides. If so, the rule is undecided. */
    private boolean isOpen(CheckContext context, long value) {
        DeviceState state = context.deviceState();
        if (state.takesAnyValue) {
            context.undecided("a physical device that supports maintenance5 may be asked about any value");
            return true;
        }
        // The prose asks only that the extension which adds a constant be enabled; the registry may ask for more.
        for (String provider :
                table.byValue(value).map(EnumTable.Entry::providers).orElse(List.of())) {
            String adding = Table.items(provider, '+').getFirst();
            if (!adding.startsWith("VK_VERSION_") && state.provides(adding)) {
                context.undecided("an enabled extension adds a constant only together with one that is not enabled");
                return true;
            }
        }
        return false;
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
