package dev.vkgen.spec.model;

/** How a C value is stored. Enums are {@code INT32}; handles and masks are unsigned. */
public enum Scalar {
    INT8(1, false),
    UINT8(1, true),
    INT16(2, false),
    UINT16(2, true),
    INT32(4, false),
    UINT32(4, true),
    INT64(8, false),
    UINT64(8, true),
    FLOAT(4, false),
    DOUBLE(8, false),
    POINTER(8, true);

    private final int size;
    private final boolean unsigned;

    Scalar(int size, boolean unsigned) {
        this.size = size;
        this.unsigned = unsigned;
    }

    /** Its size, and so its alignment, in bytes. */
    public int size() {
        return size;
    }

    public boolean unsigned() {
        return unsigned;
    }

    public boolean floating() {
        return this == FLOAT || this == DOUBLE;
    }
}
