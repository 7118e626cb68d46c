package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.support.Formats;

/** What compiled sentences ask the device and the release about formats. What those do not say is {@link Unknown}. */
public final class Facts {
    private static final long NO_FEATURES = Unknown.because(FormatSupport.MISSING);
    private static final long NO_FORMAT = Unknown.because("the release does not describe a format");

    private Facts() {}

    /**
     * The features of a format, for a rule that one of some features satisfies.
     *
     * @param use 0 for the potential ones, 1 for linear tiling, 2 for optimal tiling, 3 for buffers
     */
    public static long formatFeatures(CheckContext context, Formats formats, int format, int use, long anyOf) {
        int index = formats.indexOf(format);
        long features = use == 0
                ? FormatSupport.features(context, index, anyOf)
                : FormatSupport.features(
                        context, index, use == 1 ? Tiling.LINEAR : use == 2 ? Tiling.OPTIMAL : Tiling.BUFFER, anyOf);
        return features == FormatSupport.UNKNOWN ? NO_FEATURES : features;
    }

    /** A format whose traits are known. Zero, which is no format at all, has none. */
    public static long format(Formats formats, int format) {
        return format == 0 || formats.indexOf(format) >= 0 ? format : NO_FORMAT;
    }
}
