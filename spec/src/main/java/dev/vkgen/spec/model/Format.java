package dev.vkgen.spec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the registry says of a {@code VkFormat}. Where a release has no format table, only the components and the
 * number of planes are known.
 *
 * @param compatibilityClass as in {@code 32-bit}; null when unknown
 * @param blockSize of a texel block in bytes; 0 when unknown
 * @param texelsPerBlock 0 when unknown
 * @param blockExtent width, height and depth of a texel block; empty when unknown
 * @param packed the bits of the word that the components are packed into, else 0
 * @param compression as in {@code BC}; null for an uncompressed format
 * @param planes empty unless the format is multi-planar
 */
public record Format(
        String name,
        long value,
        @Nullable String compatibilityClass,
        int blockSize,
        int texelsPerBlock,
        List<Integer> blockExtent,
        int packed,
        @Nullable String compression,
        List<Component> components,
        List<Plane> planes) {
    public Format {
        blockExtent = List.copyOf(blockExtent);
        components = List.copyOf(components);
        planes = List.copyOf(planes);
    }

    /**
     * One component.
     *
     * @param name R, G, B, A, D or S
     * @param bits 0 where compression leaves it no width of its own
     * @param numericType as in {@code UNORM}
     */
    public record Component(String name, int bits, String numericType) {}

    /**
     * One plane of a multi-planar format.
     *
     * @param compatible the format of the plane alone; null when unknown
     */
    public record Plane(
            int widthDivisor, int heightDivisor, @Nullable String compatible) {}

    public boolean hasComponent(String name) {
        for (Component component : components) {
            if (component.name().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
