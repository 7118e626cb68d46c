package dev.vkgen.runtime.term;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import dev.vkgen.runtime.support.StructType;
import java.util.List;

/** What the rules of commands ask of queue families and of the objects that they are given. */
public final class CommandTerms {
    private static final long NO_FAMILY = Unknown.because("the device description lacks that queue family");
    private static final long NO_INFO = Unknown.because("it needs to know how an object was created");

    private CommandTerms() {}

    public static long bitCount(CheckContext context, long bits) {
        return Long.bitCount(bits);
    }

    public static long timestampBits(CheckContext context, long index) {
        List<Device.QueueFamily> families = context.device().queueFamilies();
        return index < families.size() ? families.get((int) index).timestampValidBits() : NO_FAMILY;
    }

    /** Whether the struct that an object was made from has this {@code sType}. */
    public static long isMadeFrom(CheckContext context, TrackedObject object, long sType) {
        StoredStruct info = object.createInfo();
        return info == null || info.type().sType() == StructType.NO_TYPE
                ? NO_INFO
                : Truth.of(info.type().sType() == sType);
    }

    /** Where in its memory a buffer lies. A sparse one has no one such place. */
    public static long boundOffset(CheckContext context, TrackedObject buffer) {
        List<TrackedObject.BoundMemory> bound = buffer.boundMemory();
        return bound.isEmpty()
                ? Unknown.because("it needs the memory that a buffer is bound to")
                : bound.getFirst().offset();
    }

    /** Whether two stored create infos are one, and so of one object. */
    public static long isSameInfo(CheckContext context, long first, long second) {
        return Truth.of(first == second);
    }

    public static long isFromSwapchain(CheckContext context, TrackedObject image) {
        return Truth.of(image.owner() != null);
    }
}
