package dev.vkgen.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An immutable set of flag bits. Bits that the release does not know are kept. A mask that equals a known constant is
 * that constant; compare other masks with {@link #equals}.
 *
 * @param <F> the mask type
 */
public abstract class Mask<F extends Mask<F>> {
    private final long bits;

    /** For generated code. */
    protected Mask(long bits) {
        this.bits = bits;
    }

    /** The mask of this type with these bits. */
    protected abstract F with(long bits);

    /** The table of this type's bits. */
    protected abstract EnumTable constants();

    /** The bits, never sign-extended. */
    public final long bits() {
        return bits;
    }

    /** The bits that are in either mask. */
    public final F or(F other) {
        return with(bits | other.bits());
    }

    /** The bits that are in both masks. */
    public final F and(F other) {
        return with(bits & other.bits());
    }

    /** The bits of this mask that are not in the other. */
    public final F without(F other) {
        return with(bits & ~other.bits());
    }

    /** Whether every bit of the other mask is set in this one. */
    public final boolean contains(F other) {
        return (other.bits() & ~bits) == 0;
    }

    /** Whether the masks have a bit in common. */
    public final boolean intersects(F other) {
        return (bits & other.bits()) != 0;
    }

    public final boolean isEmpty() {
        return bits == 0;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A table stands for its type.
    public final boolean equals(@Nullable Object other) {
        return other instanceof Mask<?> mask && mask.bits == bits && mask.constants() == constants();
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(bits);
    }

    /** The C names of the bits. */
    @Override
    public final String toString() {
        return constants().describeMask(bits);
    }
}
