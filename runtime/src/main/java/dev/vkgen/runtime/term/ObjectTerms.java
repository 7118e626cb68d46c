package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;
import java.util.List;

/** What has happened to an object since it was created. */
public final class ObjectTerms {
    private ObjectTerms() {}

    /** Whether memory is bound to a buffer or an image. That of a swapchain's image always is. */
    public static long isBoundToMemory(CheckContext context, TrackedObject resource) {
        return hasBindings(context, resource, 1);
    }

    /** Whether memory that has not been freed is bound to so many planes. */
    public static long hasBindings(CheckContext context, TrackedObject resource, long planes) {
        List<TrackedObject.BoundMemory> bindings = resource.boundMemory();
        int live = 0;
        for (int i = 0; i < bindings.size(); i++) {
            TrackedObject memory = bindings.get(i).memory();
            live += memory != null && memory.isDestroyed() ? 0 : 1;
        }
        if (live >= planes || resource.owner() != null) {
            return Truth.TRUE;
        }
        return context.objects().seesEveryCall()
                ? Truth.FALSE
                : Unknown.because("memory may have been bound by a call that no tracker saw");
    }
}
