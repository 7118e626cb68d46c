package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.memory.Memory;

/**
 * A {@code VkRect2D}, in numbers that do not wrap.
 *
 * @param member the path of the rectangle, or of its array
 * @param index its place in that array; negative if it is in none
 */
public record Area(long x, long y, long width, long height, String member, int index) {
    static final Area[] NONE = {};

    public static Area at(RenderingSymbols names, long rect, String member, int index) {
        BeginOffsets at = names.beginOffsets;
        return new Area(
                Memory.int32(rect + at.x),
                Memory.int32(rect + at.y),
                Memory.uint32(rect + at.rectWidth),
                Memory.uint32(rect + at.rectHeight),
                member,
                index);
    }

    public long start(Axis axis) {
        return axis.pick(x, y);
    }

    public long size(Axis axis) {
        return axis.pick(width, height);
    }

    public long end(Axis axis) {
        return start(axis) + size(axis);
    }

    public boolean contains(Area inner) {
        return inner.x >= x && inner.y >= y && inner.end(Axis.X) <= end(Axis.X) && inner.end(Axis.Y) <= end(Axis.Y);
    }

    /** The rectangle that lies in both, which may be empty. */
    public Area clip(Area other) {
        long left = Math.max(x, other.x);
        long top = Math.max(y, other.y);
        long right = Math.min(end(Axis.X), other.end(Axis.X));
        long bottom = Math.min(end(Axis.Y), other.end(Axis.Y));
        return new Area(left, top, Math.max(0, right - left), Math.max(0, bottom - top), member, index);
    }

    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    public String path() {
        return index < 0 ? member : member + "[" + index + "]";
    }

    @Override
    public String toString() {
        return width + " x " + height + " at (" + x + ", " + y + ")";
    }
}
