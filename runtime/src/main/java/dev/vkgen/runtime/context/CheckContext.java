package dev.vkgen.runtime.context;

import dev.vkgen.runtime.Context;
import dev.vkgen.runtime.device.DeviceState;
import dev.vkgen.runtime.object.CommandBufferState;
import dev.vkgen.runtime.object.ObjectStore;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.object.StoredStruct;
import dev.vkgen.runtime.object.TrackedObject;
import org.jspecify.annotations.Nullable;

/** All that the runtime's own checks and predicates get from the validation that calls them. */
public interface CheckContext extends Context {
    /**
     * The full type of what a stub was given. The stubs' signature has only the part that programs may use.
     *
     * @throws IllegalArgumentException if it is not the context that the validator passed
     */
    static CheckContext of(Context context) {
        if (context instanceof CheckContext full) {
            return full;
        }
        throw new IllegalArgumentException("Pass a generated stub the Context that the validator gave you.");
    }

    /** The struct or call in hand. */
    Frame frame();

    DeviceState deviceState();

    /** Whether something on the device provides a struct that may extend the one in hand, by its place among those. */
    boolean providesExtender(int extender);

    /** The live objects; none where there is no tracker. Asking it reports nothing. */
    ObjectStore objects();

    /** The object behind a handle in the input. If it is null or unknown, the rule is reported as undecided. */
    @Nullable
    TrackedObject object(ObjectType type, long handle);

    /** The create info of {@link #object}. If that is not known, the rule is reported as undecided. */
    @Nullable
    StoredStruct createInfo(ObjectType type, long handle);

    /** The create info behind a handle in a stored copy. If that is not known, the rule is reported as undecided. */
    @Nullable
    StoredStruct createInfo(StoredStruct holder, ObjectType type, long handle);

    /** The command buffer that is the first argument of the call; null if there is none or it is unknown. */
    @Nullable
    TrackedObject commandBuffer();

    /** The state of {@link #commandBuffer} while it records. If it is not known to, the rule is undecided. */
    @Nullable
    CommandBufferState recording();

    /**
     * Like {@link #violation}, but this path, and those of further members, start at a frame that encloses the one in
     * hand. A path crosses a handle with an arrow, as in {@code renderPass->pAttachments[1].format}. After a command
     * buffer it may go on with {@code pBeginInfo}, {@code pRenderPassBegin}, {@code pRenderingInfo} or {@code
     * pipeline->}.
     */
    Violation violationAt(Frame start, String path);

    /**
     * Reports what only the prose forbids. It leaves the input valid.
     *
     * @param id follows {@code VKGEN-} in the finding
     * @param text what the prose asks, in our own words
     */
    Violation warningAt(Frame start, String path, String id, String text);

    /** From now on, a violation of the rule in hand on the struct in hand only makes it undecided, for this reason. */
    void assume(String reason);

    /** Counts elements and bytes that a check reads, and ends the validation once they are too many. */
    void countReads(long reads);
}
