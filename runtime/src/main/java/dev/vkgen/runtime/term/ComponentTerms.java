package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.FormatTraits;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Formats;

/** How the components of a format are read as numbers. */
public final class ComponentTerms {
    private static final long UNDESCRIBED = Unknown.because("the release does not describe a format");

    private ComponentTerms() {}

    public static long isUnsignedNormalized(CheckContext context, long format) {
        Formats formats = Formats.of(context.deviceState().catalog);
        return ifNamed(formats, format, FormatTraits.hasNumericType(formats, (int) format, "UNORM"));
    }

    public static long isInteger(CheckContext context, long format) {
        Formats formats = Formats.of(context.deviceState().catalog);
        return ifNamed(formats, format, FormatTraits.isInteger(formats, (int) format));
    }

    private static long ifNamed(Formats formats, long format, boolean answer) {
        return format == 0 || formats.indexOf((int) format) >= 0 ? Truth.of(answer) : UNDESCRIBED;
    }
}
