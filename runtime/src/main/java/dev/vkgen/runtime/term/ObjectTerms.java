package dev.vkgen.runtime.term;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.TrackedObject;
import dev.vkgen.runtime.predicate.Truth;
import dev.vkgen.runtime.predicate.Unknown;

/** What has happened to an object since it was created. */
public final class ObjectTerms {
    private ObjectTerms() {}

    /** Whether memory is bound to a buffer or an image. That of a swapchain's image always is. */
    public static long isBoundToMemory(CheckContext context, TrackedObject resource) {
        if (!resource.boundMemory().isEmpty() || resource.owner() != null) {
            return Truth.TRUE;
        }
        return context.objects().seesEveryCall()
                ? Truth.FALSE
                : Unknown.because("memory may have been bound by a call that no tracker saw");
    }
}
