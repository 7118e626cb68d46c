package dev.vkgen.runtime.term;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import java.util.List;

/** The memory types and heaps of the device, what resources need of them, and mappings. */
public final class MemoryTerms {
    private static final long NO_TYPES = Unknown.because("the device description lacks the memory types");
    private static final long NO_SUCH_TYPE = Unknown.because("there is no such memory type");
    private static final long NOT_ASKED = Unknown.because("no tracker saw a query of the memory requirements");
    private static final long MAPPING_UNSEEN = Unknown.because("no tracker saw the memory being mapped");

    private MemoryTerms() {}

    public static long typeCount(CheckContext context) {
        int count = context.device().memoryTypes().size();
        return count == 0 ? NO_TYPES : count;
    }

    public static long typeFlags(CheckContext context, long type) {
        List<Device.MemoryType> types = context.device().memoryTypes();
        return type < types.size()
                ? Integer.toUnsignedLong(types.get((int) type).propertyFlags())
                : missing(types);
    }

    public static long heapFlags(CheckContext context, long type) {
        List<Device.MemoryType> types = context.device().memoryTypes();
        return type < types.size() ? Integer.toUnsignedLong(heap(context, type).flags()) : missing(types);
    }

    public static long heapSize(CheckContext context, long type) {
        List<Device.MemoryType> types = context.device().memoryTypes();
        return type < types.size() ? heap(context, type).size() : missing(types);
    }

    /** The address of the {@code VkMemoryRequirements} that the program was given for a whole buffer or image. */
    public static long requirements(CheckContext context, TrackedObject resource) {
        StoredStruct requirements = resource.memoryRequirements();
        return requirements == null ? NOT_ASKED : requirements.address();
    }

    /** Where calls go unseen, memory that was seen to be mapped may have been unmapped since. */
    public static long isMapped(CheckContext context, TrackedObject memory) {
        return context.objects().seesEveryCall() ? Truth.of(memory.mappedRange() != null) : MAPPING_UNSEEN;
    }

    public static long mappedOffset(CheckContext context, TrackedObject memory) {
        TrackedObject.MappedRange range = memory.mappedRange();
        return range == null || !context.objects().seesEveryCall() ? MAPPING_UNSEEN : range.offset();
    }

    /** It may be {@code VK_WHOLE_SIZE}. */
    public static long mappedSize(CheckContext context, TrackedObject memory) {
        TrackedObject.MappedRange range = memory.mappedRange();
        return range == null || !context.objects().seesEveryCall() ? MAPPING_UNSEEN : range.size();
    }

    private static Device.MemoryHeap heap(CheckContext context, long type) {
        Device device = context.device();
        return device.memoryHeaps().get(device.memoryTypes().get((int) type).heapIndex());
    }

    private static long missing(List<Device.MemoryType> types) {
        return types.isEmpty() ? NO_TYPES : NO_SUCH_TYPE;
    }
}
