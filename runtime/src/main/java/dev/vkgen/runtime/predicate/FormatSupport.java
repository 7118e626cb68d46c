package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.support.Formats;

/** What the device can do with each format: its potential format features. */
public final class FormatSupport {
    /** What {@link #features} gives for a format that the device description lacks. No device sets every bit. */
    public static final long UNKNOWN = -1;

    /** The reason for a rule that needs such a format. */
    public static final String MISSING = "the device description lacks the features of a format";

    private FormatSupport() {}

    /** The format's {@code VkFormatFeatureFlags2}, or {@link #UNKNOWN} unless all of them are known. */
    public static long features(CheckContext context, Formats formats, int format) {
        return features(context, formats.indexOf(format), 0);
    }

    /**
     * The same by the format's place in the format table, for a rule that one of some features satisfies. A format
     * that is known in part will do if it has one.
     */
    public static long features(CheckContext context, int index, long anyOf) {
        DeviceState state = context.deviceState();
        if (index < 0 || index >= state.formatKnown.length || !state.formatKnown[index]) {
            return UNKNOWN;
        }
        if (state.formatPartial[index] && (state.formatFeatures[index] & anyOf) == 0) {
            return UNKNOWN;
        }
        // A description that says "everything" must not read as unknown.
        return state.formatFeatures[index] & Long.MAX_VALUE;
    }
}
