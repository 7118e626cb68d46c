package dev.vkgen.runtime.term;

import dev.vkgen.runtime.Device;
import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.predicate.Unknown;
import java.util.List;

/** The queue families of the physical device, by index. */
public final class QueueFamilyTerms {
    private static final long NO_FAMILIES = Unknown.because("the device description lacks the queue families");
    private static final long NO_SUCH_FAMILY = Unknown.because("there is no such queue family");

    private QueueFamilyTerms() {}

    public static long queueCount(CheckContext context, long family) {
        List<Device.QueueFamily> families = context.device().queueFamilies();
        return family < families.size()
                ? families.get((int) family).queueCount()
                : families.isEmpty() ? NO_FAMILIES : NO_SUCH_FAMILY;
    }
}
