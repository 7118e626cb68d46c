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
}
