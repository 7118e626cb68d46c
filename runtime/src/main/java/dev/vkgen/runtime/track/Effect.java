package dev.vkgen.runtime.track;

import dev.vkgen.runtime.support.CallView;

/** What a call of one command changes in a tracker. */
interface Effect {
    Effect NONE = (tracker, call) -> {};

    void apply(CallTracker tracker, CallView call);

    /** Whether a call that returns an error may still have had it. */
    default boolean survivesErrors() {
        return false;
    }
}
