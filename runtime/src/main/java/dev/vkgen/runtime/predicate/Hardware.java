package dev.vkgen.runtime.predicate;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The memory types, heaps and queue families of the device. Where a method cannot tell, it reports the rule in hand as
 * undecided, and gives -1 or null. An index that is out of range is such a case, since another rule reports it.
 */
public final class Hardware {
    private static final String MEMORY = "the device description lacks the memory types";
    private static final String QUEUES = "the device description lacks the queue families";

    private Hardware() {}

    public static long memoryTypeCount(CheckContext context) {
        return count(context, context.device().memoryTypes(), MEMORY);
    }

    public static long memoryHeapCount(CheckContext context) {
        return count(context, context.device().memoryHeaps(), MEMORY);
    }

    public static Device.@Nullable MemoryType memoryType(CheckContext context, long index) {
        return element(context, context.device().memoryTypes(), index, MEMORY, "there is no such memory type");
    }

    /** The heap of a memory type. */
    public static Device.@Nullable MemoryHeap heapOf(CheckContext context, long memoryTypeIndex) {
        Device.MemoryType type = memoryType(context, memoryTypeIndex);
        return type == null ? null : context.device().memoryHeaps().get(type.heapIndex());
    }

    public static Device.@Nullable QueueFamily queueFamily(CheckContext context, long index) {
        return element(context, context.device().queueFamilies(), index, QUEUES, "there is no such queue family");
    }

    private static long count(CheckContext context, List<?> list, String missing) {
        if (list.isEmpty()) {
            context.undecided(missing);
            return -1;
        }
        return list.size();
    }

    private static <T> @Nullable T element(
            CheckContext context, List<T> list, long index, String missing, String beyond) {
        if (index >= 0 && index < list.size()) {
            return list.get((int) index);
        }
        context.undecided(list.isEmpty() ? missing : beyond);
        return null;
    }
}
