package dev.vkgen.runtime;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the registry says of a format. Releases before 1.2.199 have no format table; there only the components and the
 * number of planes are known, and the rest is 0 or empty.
 *
 * @param compatibilityClass as in {@code 32-bit}
 * @param blockSize of a texel block, in bytes
 * @param blockExtent the width, height and depth of a texel block
 * @param packed the bits of the word that the components are packed into, else 0
 * @param compression as in {@code BC}; empty for an uncompressed format
 * @param planes empty unless the format is multi-planar
 */
public record FormatInfo(
        String name,
        String compatibilityClass,
        int blockSize,
        int texelsPerBlock,
        List<Integer> blockExtent,
        int packed,
        String compression,
        List<Component> components,
        List<Plane> planes,
        boolean hasDepth,
        boolean hasStencil) {

    /**
     * One component.
     *
     * @param name R, G, B, A, D or S
     * @param bits 0 when compressed
     * @param numericType as in {@code UNORM}
     */
    public record Component(String name, int bits, String numericType) {}

    /**
     * One plane of a multi-planar format.
     *
     * @param compatible the format of the plane alone
     */
    public record Plane(int widthDivisor, int heightDivisor, String compatible) {}

    /** An aspect that an image can have. */
    public enum Aspect {
        COLOR,
        DEPTH,
        STENCIL,
        PLANE_0,
        PLANE_1,
        PLANE_2
    }

    public boolean isColor() {
        return !hasDepth && !hasStencil;
    }

    /** The component called R, G, B, A, D or S. */
    public Optional<Component> component(String name) {
        for (Component component : components) {
            if (component.name().equals(name)) {
                return Optional.of(component);
            }
        }
        return Optional.empty();
    }

    /** The aspects of an image of this format. */
    public Set<Aspect> aspects() {
        Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
        if (hasDepth) {
            aspects.add(Aspect.DEPTH);
        }
        if (hasStencil) {
            aspects.add(Aspect.STENCIL);
        }
        if (isColor()) {
            aspects.add(Aspect.COLOR);
        }
        aspects.addAll(List.of(Aspect.PLANE_0, Aspect.PLANE_1, Aspect.PLANE_2).subList(0, Math.min(3, planes.size())));
        return Collections.unmodifiableSet(aspects);
    }
}
