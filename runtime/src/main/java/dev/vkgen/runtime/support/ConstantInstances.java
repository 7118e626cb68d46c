package dev.vkgen.runtime.support;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.EnumValue;
import dev.vkgen.runtime.Mask;
import dev.vkgen.runtime.table.Nearest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one instance for each constant of a type, in an open-addressed array that the type owns. The array's length is
 * a power of two, and it is never full.
 */
public final class ConstantInstances {
    private ConstantInstances() {}

    /** The instance that stands for this constant's value from now on. */
    public static <E extends EnumValue> E add(@Nullable E[] known, E constant) {
        int slot = slot(constant.value());
        for (E earlier; (earlier = known[slot & (known.length - 1)]) != null; slot++) {
            if (earlier.value() == constant.value()) {
                return earlier;
            }
        }
        known[slot & (known.length - 1)] = constant;
        return constant;
    }

    public static <E extends EnumValue> @Nullable E get(@Nullable E[] known, int value) {
        E first = known[slot(value) & (known.length - 1)];
        if (first == null || first.value() == value) {
            return first;
        }
        // The loop is kept out of the common case, where it would stop the caller's own loop from being optimised.
        for (int slot = slot(value) + 1; ; slot++) {
            E other = known[slot & (known.length - 1)];
            if (other == null || other.value() == value) {
                return other;
            }
        }
    }

    /** The instance that stands for this constant's bits from now on. */
    public static <M extends Mask<?>> M add(@Nullable M[] known, M constant) {
        M earlier = get(known, constant.bits());
        if (earlier != null) {
            return earlier;
        }
        int slot = slot(constant.bits());
        while (known[slot & (known.length - 1)] != null) {
            slot++;
        }
        known[slot & (known.length - 1)] = constant;
        return constant;
    }

    public static <M extends Mask<?>> @Nullable M get(@Nullable M[] known, long bits) {
        M candidate = known[slot(bits) & (known.length - 1)];
        for (int slot = slot(bits) + 1; candidate != null && candidate.bits() != bits; slot++) {
            candidate = known[slot & (known.length - 1)];
        }
        return candidate;
    }

    /** The constants of an enum, in the order of its table. */
    public static <E extends EnumValue> List<E> all(@Nullable E[] known, EnumTable table) {
        return table.entries().stream()
                .map(entry -> Objects.requireNonNull(get(known, (int) entry.value())))
                .toList();
    }

    /** The constants of a flag bit type, in the order of its table. */
    public static <M extends Mask<?>> List<M> all(@Nullable M[] known, EnumTable table) {
        return table.entries().stream()
                .map(entry -> Objects.requireNonNull(get(known, entry.value())))
                .toList();
    }

    /** The value of a name or alias. */
    public static long valueOf(EnumTable table, String name) {
        Optional<EnumTable.Entry> entry = table.byName(name);
        if (entry.isEmpty()) {
            List<String> names =
                    table.entries().stream().map(EnumTable.Entry::name).toList();
            throw new IllegalArgumentException(table + " has no constant " + name + "." + Nearest.hint(name, names));
        }
        return entry.get().value();
    }

    /** Core values keep their own number; those of extensions, a thousand apart, are spread. */
    private static int slot(int value) {
        return value + (value >>> 10);
    }

    private static int slot(long bits) {
        return Long.numberOfTrailingZeros(bits);
    }
}
