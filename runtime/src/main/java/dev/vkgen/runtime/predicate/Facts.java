package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.support.Formats;

/** What compiled sentences ask of the device and the release. What those do not say is {@link Unknown}. */
public final class Facts {
    private static final long NO_FEATURES = Unknown.because(FormatSupport.MISSING);
    private static final long NO_FORMAT = Unknown.because("the release does not describe a format");

    private Facts() {}

    public static long limit(CheckContext context, Limit limit) {
        return limit.isKnown(context) || (limit.statedOrLeast(context.deviceState()) != null && limit.require(context))
                ? limit.value(context)
                : Unknown.because("the device description lacks " + limit.name());
    }

    /** The potential features of a format, for a rule that one of some features satisfies. */
    public static long formatFeatures(CheckContext context, Formats formats, int format, long anyOf) {
        long features = FormatSupport.features(context, formats.indexOf(format), anyOf);
        return features == FormatSupport.UNKNOWN ? NO_FEATURES : features;
    }

    /** A format whose traits are known. Zero, which is no format at all, has none. */
    public static long format(Formats formats, int format) {
        return format == 0 || formats.indexOf(format) >= 0 ? format : NO_FORMAT;
    }
}
