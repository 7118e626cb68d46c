package dev.vkgen.runtime.rendering;

/** One of the two directions of an image. Most rules on sizes come as a pair. */
public enum Axis {
    X(0, "x", "width"),
    Y(1, "y", "height");

    /** Its member of a {@code VkOffset2D}. */
    public final String offset;
    /** Its member of a {@code VkExtent2D}. */
    public final String extent;

    final int index;

    Axis(int index, String offset, String extent) {
        this.index = index;
        this.offset = offset;
        this.extent = extent;
    }

    public long pick(long x, long y) {
        return this == X ? x : y;
    }
}
