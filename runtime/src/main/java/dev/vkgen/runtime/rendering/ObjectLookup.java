package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import org.jspecify.annotations.Nullable;

/** Says what the handles in one struct stand for: the live objects, or those that a stored copy referred to. */
interface ObjectLookup {
    @Nullable
    TrackedObject find(ObjectType type, long handle);

    default @Nullable StoredStruct createInfo(ObjectType type, long handle) {
        TrackedObject object = find(type, handle);
        return object == null ? null : object.createInfo();
    }
}
