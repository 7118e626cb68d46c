package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.Device.Tiling;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.device.KnownFormats;
import dev.vkgen.runtime.support.Formats;

/** What the device can do with each format, as {@code VkFormatFeatureFlags2}. */
public final class FormatSupport {
    /** What {@link #features} gives where the device description says too little. No device sets every bit. */
    public static final long UNKNOWN = -1;

    /** The reason for a rule that needs such a format. */
    public static final String MISSING = "the device description lacks the features of a format";

    private FormatSupport() {}

    /** The format's potential features, or {@link #UNKNOWN} unless all of them are known. */
    public static long features(CheckContext context, Formats formats, int format) {
        return features(context, formats.indexOf(format), 0);
    }

    /**
     * The same by the format's place in the format table, for a rule that asks whether it has any of some features. A
     * format that is known in part will do if that settles the question, and then no other bit may be relied on.
     */
    public static long features(CheckContext context, int index, long anyOf) {
        return features(context, index, KnownFormats.POTENTIAL, anyOf);
    }

    /** The same for one tiling. */
    public static long features(CheckContext context, int index, Tiling tiling, long anyOf) {
        return features(context, index, KnownFormats.use(tiling), anyOf);
    }

    private static long features(CheckContext context, int index, int use, long anyOf) {
        KnownFormats formats = context.deviceState().formats();
        long present = formats.present(index, use);
        long open = ~(present | formats.absent(index, use));
        boolean settled = anyOf == 0 ? open == 0 : (present & anyOf) != 0 || (open & anyOf) == 0;
        // A description that says "everything" must not read as unknown.
        return settled ? present & Long.MAX_VALUE : UNKNOWN;
    }

    /** Whether a format is known to have any of some features with a tiling. */
    public static boolean hasAny(CheckContext context, int index, Tiling tiling, long features) {
        return (context.deviceState().formats().present(index, KnownFormats.use(tiling)) & features) != 0;
    }

    /** Whether a format is known to have none of some features with a tiling. */
    public static boolean lacksAll(CheckContext context, int index, Tiling tiling, long features) {
        return (~context.deviceState().formats().absent(index, KnownFormats.use(tiling)) & features) == 0;
    }
}
