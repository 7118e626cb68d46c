package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.Facts;
import dev.vkgen.runtime.predicate.FormatTraits;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Formats;
import java.util.List;

/** What the release's table says of formats. All is unknown of a format that it does not describe in full. */
public final class FormatTerms {
    private static final long UNDESCRIBED = Unknown.because("the release does not describe a format");

    private static final List<String> COMPONENTS = List.of("R", "G", "B", "A", "D", "S");

    private FormatTerms() {}

    /** The bytes of a texel block. */
    public static long blockSize(CheckContext context, long format) {
        return ifDescribed(context, format, FormatTraits.blockSize(formats(context), (int) format));
    }

    /** The texels of a block along an axis from 0 to 2. */
    public static long blockExtent(CheckContext context, long format, long axis) {
        return ifDescribed(context, format, FormatTraits.blockExtent(formats(context), (int) format, (int) axis));
    }

    /** Whether two formats are the same, or of one compatibility class. */
    public static long areCompatible(CheckContext context, long first, long second) {
        if (first == second) {
            return Truth.TRUE;
        }
        long compatible = Truth.of(FormatTraits.areCompatible(formats(context), (int) first, (int) second));
        return ifDescribed(context, first, ifDescribed(context, second, compatible));
    }

    /** Whether two formats have the same components, each with the same bits. */
    public static long haveSameComponents(CheckContext context, long first, long second) {
        boolean same = true;
        for (int i = 0; i < COMPONENTS.size(); i++) {
            same &= FormatTraits.componentBits(formats(context), (int) first, COMPONENTS.get(i))
                    == FormatTraits.componentBits(formats(context), (int) second, COMPONENTS.get(i));
        }
        return ifDescribed(context, first, ifDescribed(context, second, Truth.of(same)));
    }

    /** 1 unless the format is multi-planar. */
    public static long planeCount(CheckContext context, long format) {
        return ifNamed(context, format, FormatTraits.planeCount(formats(context), (int) format));
    }

    /** The format of one plane, from 0, of a multi-planar format. */
    public static long formatOfPlane(CheckContext context, long format, long plane) {
        int alone = FormatTraits.planeFormat(formats(context), (int) format, (int) plane);
        return alone != 0 ? alone : Unknown.because("a format has no such plane");
    }

    public static long needsYcbcrConversion(CheckContext context, long format) {
        return ifNamed(context, format, Truth.of(FormatTraits.needsYcbcrConversion(formats(context), (int) format)));
    }

    /** Whether chroma has half the width: a 4:2:2 or 4:2:0 format. */
    public static long halvesWidth(CheckContext context, long format) {
        return ifNamed(context, format, Truth.of(FormatTraits.halvesWidth(formats(context), (int) format)));
    }

    /** Whether chroma has half the height: a 4:2:0 format. */
    public static long halvesHeight(CheckContext context, long format) {
        return ifNamed(context, format, Truth.of(FormatTraits.halvesHeight(formats(context), (int) format)));
    }

    private static long ifDescribed(CheckContext context, long format, long answer) {
        return FormatTraits.blockSize(formats(context), (int) format) > 0 ? answer : UNDESCRIBED;
    }

    /** For what the name of a format tells. Zero, which is no format at all, has none of those traits. */
    private static long ifNamed(CheckContext context, long format, long answer) {
        return Unknown.is(Facts.format(formats(context), (int) format)) ? UNDESCRIBED : answer;
    }

    private static Formats formats(CheckContext context) {
        return Formats.of(context.deviceState().catalog);
    }
}
