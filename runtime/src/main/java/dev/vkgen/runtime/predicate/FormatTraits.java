package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.support.Formats;

/** What compiled sentences ask of a format. Zero, which is no format at all, has none of the traits. */
public final class FormatTraits {
    private FormatTraits() {}

    /** Whether the traits of a format are known. If not, the rule in hand is reported as undecided. */
    public static boolean require(CheckContext context, Formats formats, int format) {
        return Prerequisites.require(
                context, format == 0 || formats.indexOf(format) >= 0, "the release does not describe a format");
    }

    public static boolean isColor(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null && info.isColor();
    }

    public static boolean hasDepth(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null && info.hasDepth();
    }

    public static boolean hasStencil(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null && info.hasStencil();
    }

    public static boolean isMultiPlanar(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null && !info.planes().isEmpty();
    }

    public static boolean isCompressed(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        // In a release with no format table only the name tells.
        return info != null && (!info.compression().isEmpty() || info.name().contains("_BLOCK"));
    }

    public static boolean isSrgb(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null && info.name().contains("_SRGB");
    }

    /** The bytes of a texel block; 0 when unknown. */
    public static int blockSize(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info == null ? 0 : info.blockSize();
    }

    /** The texels of a block along an axis from 0 to 2; 1 when unknown. */
    public static int blockExtent(Formats formats, int format, int axis) {
        FormatInfo info = formats.get(format);
        return info == null || info.blockExtent().isEmpty()
                ? 1
                : info.blockExtent().get(axis);
    }

    /** Whether two formats are the same, or are known to be of one compatibility class. */
    public static boolean areCompatible(Formats formats, int first, int second) {
        FormatInfo a = formats.get(first);
        FormatInfo b = formats.get(second);
        return first == second
                || (a != null
                        && b != null
                        && !a.compatibilityClass().isEmpty()
                        && a.compatibilityClass().equals(b.compatibilityClass()));
    }

    /** 1 unless the format is multi-planar. */
    public static int planeCount(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info == null ? 1 : Math.max(1, info.planes().size());
    }

    /** The format of one plane alone; 0 if there is no such plane, or the release does not say. */
    public static int planeFormat(Formats formats, int format, int plane) {
        FormatInfo info = formats.get(format);
        Integer index = info == null || plane >= info.planes().size()
                ? null
                : formats.indexByName().get(info.planes().get(plane).compatible());
        return index == null ? 0 : formats.value(index);
    }

    /** The bits of the component R, G, B, A, D or S; 0 if it is missing or compressed. */
    public static int componentBits(Formats formats, int format, String component) {
        FormatInfo info = formats.get(format);
        return info == null
                ? 0
                : info.component(component).map(FormatInfo.Component::bits).orElse(0);
    }

    /** Whether the first component, and so all of a color format, has a numeric type such as {@code UINT}. */
    public static boolean hasNumericType(Formats formats, int format, String type) {
        FormatInfo info = formats.get(format);
        return info != null
                && !info.components().isEmpty()
                && info.components().getFirst().numericType().equals(type);
    }

    public static boolean isInteger(Formats formats, int format) {
        return hasNumericType(formats, format, "UINT") || hasNumericType(formats, format, "SINT");
    }

    /** Whether the format has chroma at half the width: a 4:2:2 or 4:2:0 format. */
    public static boolean halvesWidth(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null && (info.name().contains("_422_") || info.name().contains("_420_"));
    }

    /** Whether the format has chroma at half the height: a 4:2:0 format. */
    public static boolean halvesHeight(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null && info.name().contains("_420_");
    }

    /** Whether a color view of the format needs a sampler Y'CbCr conversion. */
    public static boolean needsYcbcrConversion(Formats formats, int format) {
        FormatInfo info = formats.get(format);
        return info != null
                && (!info.planes().isEmpty()
                        || info.name().contains("_422_")
                        || info.name().contains("B10X6A10X6_UNORM")
                        || info.name().contains("B12X4A12X4_UNORM"));
    }
}
