package dev.vkgen.runtime.term;

import dev.vkgen.runtime.FormatInfo;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.FormatTraits;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.Formats;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How copies address texels and memory. */
public final class TransferTerms {
    private static final long NO_FORMAT = Unknown.because("the release does not describe a format");
    private static final long NO_PLACE = Unknown.because("it needs the memory that a resource is bound to");

    private TransferTerms() {}

    /** By how much a plane is smaller than its image along an axis from 0 to 2. */
    public static long planeDivisor(CheckContext context, long format, long plane, long axis) {
        FormatInfo info = info(context, format);
        if (info == null || plane >= info.planes().size()) {
            return NO_FORMAT;
        }
        FormatInfo.Plane one = info.planes().get((int) plane);
        long divisor = axis == 0 ? one.widthDivisor() : axis == 1 ? one.heightDivisor() : 1;
        return divisor > 0 ? divisor : NO_FORMAT;
    }

    /** The bytes that a texel of the depth aspect takes when it is copied alone. */
    public static long depthCopySize(CheckContext context, long format) {
        int bits = FormatTraits.componentBits(formats(context), (int) format, "D");
        return bits == 0 ? NO_FORMAT : bits <= Short.SIZE ? Short.BYTES : Integer.BYTES;
    }

    public static long componentCount(CheckContext context, long format) {
        FormatInfo info = info(context, format);
        return info == null ? NO_FORMAT : info.components().size();
    }

    /** The bits of the widest component; 0 if it is compressed. */
    public static long widestComponent(CheckContext context, long format) {
        FormatInfo info = info(context, format);
        if (info == null) {
            return NO_FORMAT;
        }
        int bits = 0;
        for (int i = 0; i < info.components().size(); i++) {
            bits = Math.max(bits, info.components().get(i).bits());
        }
        return bits;
    }

    public static long isAlphaOnly(CheckContext context, long format) {
        FormatInfo info = info(context, format);
        return info == null
                ? NO_FORMAT
                : Truth.of(info.components().size() == 1
                        && info.components().getFirst().name().equals("A"));
    }

    public static long isSignedInteger(CheckContext context, long format) {
        return hasColorType(context, format, "SINT");
    }

    public static long isUnsignedInteger(CheckContext context, long format) {
        return hasColorType(context, format, "UINT");
    }

    private static long hasColorType(CheckContext context, long format, String type) {
        FormatInfo info = info(context, format);
        return info == null
                ? NO_FORMAT
                : Truth.of(info.isColor() && FormatTraits.hasNumericType(formats(context), (int) format, type));
    }

    /** Whether two resources are bound to the same device memory. */
    public static long shareMemory(CheckContext context, TrackedObject first, TrackedObject second) {
        List<TrackedObject.BoundMemory> ones = first.boundMemory();
        List<TrackedObject.BoundMemory> others = second.boundMemory();
        long shared = ones.isEmpty() || others.isEmpty() ? NO_PLACE : Truth.FALSE;
        for (int i = 0; i < ones.size(); i++) {
            for (int j = 0; j < others.size(); j++) {
                TrackedObject one = ones.get(i).memory();
                TrackedObject other = others.get(j).memory();
                shared = Truth.or(shared, one == null || other == null ? NO_PLACE : Truth.of(one.equals(other)));
            }
        }
        return shared;
    }

    /** Where a resource starts in its device memory. */
    public static long memoryOffset(CheckContext context, TrackedObject resource) {
        List<TrackedObject.BoundMemory> bound = resource.boundMemory();
        return bound.size() == 1 ? bound.getFirst().offset() : NO_PLACE;
    }

    private static @Nullable FormatInfo info(CheckContext context, long format) {
        return formats(context).get((int) format);
    }

    private static Formats formats(CheckContext context) {
        return Formats.of(context.deviceState().catalog);
    }
}
