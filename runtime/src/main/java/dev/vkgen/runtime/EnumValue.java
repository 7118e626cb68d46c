package dev.vkgen.runtime;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value of a C enum type. Each constant that the release knows has one instance, so {@code ==} is right for those.
 * Any other number is kept as it is, and compares with {@link #equals}.
 */
public abstract class EnumValue {
    private final int value;

    /** For generated code. */
    protected EnumValue(int value) {
        this.value = value;
    }

    /** The table of this value's type. */
    protected abstract EnumTable constants();

    /** The number, as C has it. */
    public final int value() {
        return value;
    }

    /** Its name, aliases and providers; empty for a number that the release does not know. */
    public final Optional<EnumTable.Entry> entry() {
        return constants().byValue(value);
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Each enum type is one class, and types never compare equal.
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass() && ((EnumValue) other).value == value;
    }

    @Override
    public final int hashCode() {
        return value;
    }

    /** The C name of the constant, or the type and the number. */
    @Override
    public final String toString() {
        return constants().describe(value);
    }
}
