package dev.vkgen.spec.resolve;

/** Places the members of one struct or union as C compilers do on 64-bit targets. */
final class Layout {
    /** Keeps every offset in bits within an {@code int}. */
    static final long MAX_BYTES = 1 << 27;

    private final boolean union;
    private long endBits;
    private int alignment = 1;

    Layout(boolean union) {
        this.union = union;
    }

    /** Adds a member of this many bytes, and gives its offset in bits. */
    long add(long size, int memberAlignment) {
        return place(union ? 0 : roundUp(endBits, 8L * memberAlignment), 8 * size, memberAlignment);
    }

    /** Adds a bit-field, and gives its offset in bits. It never straddles two units of its type. */
    long addBitField(int width, int unitSize) {
        long unitBits = 8L * unitSize;
        long offset = endBits % unitBits + width <= unitBits ? endBits : roundUp(endBits, unitBits);
        return place(union ? 0 : offset, width, unitSize);
    }

    /** In bytes, with the padding at the end. */
    long size() {
        return roundUp(endBits, 8L * alignment) / 8;
    }

    int alignment() {
        return alignment;
    }

    private long place(long offset, long bits, int memberAlignment) {
        endBits = Math.max(endBits, offset + bits);
        alignment = Math.max(alignment, memberAlignment);
        return offset;
    }

    private static long roundUp(long value, long step) {
        return (value + step - 1) / step * step;
    }
}
