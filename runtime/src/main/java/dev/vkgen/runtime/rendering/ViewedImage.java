package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.memory.Memory;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An image as one view shows it. The paths start at the view's create info. */
public final class ViewedImage {
    private static final long REMAINING = 0xFFFF_FFFFL;

    public final int samples;
    public final long flags;
    public final String flagsPath;
    /** The usage that the view inherits or is given. */
    public final long usage;
    /** Of the masks that make {@link #usage}. */
    public final List<String> usagePaths;

    /** All that the image was created for, in either aspect. */
    public final long imageUsage;

    public final boolean is3D;
    /** Of the view's first mip level, in the view's texels. */
    public final long width;

    public final long height;
    /** The numbers that the view has, also where it asks for those that remain. The slices of a 3D view are layers. */
    public final long layerCount;

    public final long levelCount;
    /** From the image's list of view formats; empty if it has none. */
    public final List<Integer> viewFormats;
    /** From a {@code VkExternalFormatANDROID}; 0 if there is none. */
    public final long externalFormat;

    ViewedImage(RenderingSymbols names, long view, long image) {
        ImageOffsets at = names.imageOffsets;
        samples = Memory.int32(image + at.samples);
        flags = at.flags.read(image);
        flagsPath = "image->" + at.flags.path(image);
        is3D = Memory.int32(image + at.imageType) == names.image.type3D;
        viewFormats = at.viewFormats.numbers(at.formatList.in(image));
        long external = at.externalFormat.in(image);
        externalFormat = external == 0 ? 0 : Memory.int64(external + at.externalFormatValue);

        long aspects = Memory.uint32(view + at.aspectMask);
        List<String> paths = new ArrayList<>();
        usage = inheritedUsage(names, view, image, aspects, paths);
        usagePaths = List.copyOf(paths);
        imageUsage = at.usage.read(image) | (at.stencilUsage.isIn(image) ? at.stencilUsage.read(image) : 0);

        long level = Memory.uint32(view + at.baseMipLevel);
        FormatInfo own = names.pass.formats.get(Memory.int32(image + at.imageFormat));
        FormatInfo viewed = names.pass.formats.get(Memory.int32(view + at.format));
        int plane = planeOf(aspects, names.pass.aspectPlanes);
        width = Math.ceilDiv(atLevel(image + at.width, level), divisor(own, viewed, plane, Axis.X));
        height = Math.ceilDiv(atLevel(image + at.height, level), divisor(own, viewed, plane, Axis.Y));
        levelCount = count(Memory.uint32(view + at.levelCount), Memory.uint32(image + at.mipLevels) - level);
        long layers = is3D ? atLevel(image + at.depth, level) : Memory.uint32(image + at.arrayLayers);
        layerCount = Memory.int32(view + at.viewType) == names.image.viewType3D
                ? layers
                : count(Memory.uint32(view + at.layerCount), layers - Memory.uint32(view + at.baseArrayLayer));
    }

    public long size(Axis axis) {
        return axis.pick(width, height);
    }

    /** Whether its usage has one of some bits. */
    public boolean allows(long anyOf) {
        return (usage & anyOf) != 0;
    }

    private static long inheritedUsage(
            RenderingSymbols names, long view, long image, long aspects, List<String> paths) {
        ImageOffsets at = names.imageOffsets;
        if (at.viewUsage.isIn(view)) {
            paths.add(at.viewUsage.path(view));
            return at.viewUsage.read(view);
        }
        long usage = -1;
        boolean ofStencil = (aspects & names.pass.aspectStencil) != 0 && at.stencilUsage.isIn(image);
        if (!ofStencil || aspects != names.pass.aspectStencil) {
            paths.add("image->" + at.usage.path(image));
            usage &= at.usage.read(image);
        }
        if (ofStencil) {
            paths.add("image->" + at.stencilUsage.path(image));
            usage &= at.stencilUsage.read(image);
        }
        return usage;
    }

    private static long count(long given, long remaining) {
        return given == REMAINING ? Math.max(0, remaining) : given;
    }

    private static long atLevel(long extent, long level) {
        return Math.max(1, Memory.uint32(extent) >> Math.min(level, Integer.SIZE));
    }

    /** Which plane an aspect mask names; negative for none. */
    private static int planeOf(long aspects, long planes) {
        long named = aspects & planes;
        return named == 0 ? -1 : Long.bitCount(planes & (Long.lowestOneBit(named) - 1));
    }

    /** How many texels of the image make one of the view: a plane may be subsampled, and a block seen as a texel. */
    private static long divisor(@Nullable FormatInfo own, @Nullable FormatInfo viewed, int plane, Axis axis) {
        if (own == null || viewed == null) {
            return 1;
        }
        if (plane >= 0 && plane < own.planes().size()) {
            return axis.pick(
                    own.planes().get(plane).widthDivisor(),
                    own.planes().get(plane).heightDivisor());
        }
        boolean unpacks = !own.compression().isEmpty() && viewed.compression().isEmpty();
        return unpacks ? own.blockExtent().get(axis.index) : 1;
    }
}
