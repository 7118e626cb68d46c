package dev.vkgen.runtime.context;

import dev.vkgen.runtime.support.StructType;
import org.jspecify.annotations.Nullable;

/** A struct or call that a validation is at, and how it got there. It is reused once the walk has left it. */
public interface Frame {
    /** Null for the validated struct or call. */
    @Nullable
    Frame parent();

    StructType type();

    long address();

    /** Its place in its array; negative if it is in none. */
    int index();

    /** The member of the parent that leads here; empty for the root and for a chained struct. */
    String member();

    /** Whether it stands in the chain of its parent. */
    boolean isChained();

    /** How many structs are chained to this one; 0 if it is itself in a chain. */
    int chainLength();

    /** What hand-written checks have worked out about this struct. */
    @Nullable
    Object view();

    void view(@Nullable Object view);

    /** The frame of the validated struct or call. */
    Frame root();
}
