package dev.vkgen.runtime;

/** Checks structs against the valid-usage rules of one release, for one device. Immutable and thread-safe. */
public interface Validator {
    /**
     * Checks a struct and all that it validly points to. Null pointers, bad counts and indices, unknown structure
     * types and cyclic chains are findings. A pointer to unreadable memory crashes the process, as it would in C.
     *
     * @throws IllegalArgumentException if the struct was generated into another package than this validator
     * @throws IllegalStateException if the struct's arena is closed
     */
    Report validate(Struct struct);

    /** A validator that uses these subclasses of the generated {@code Rules} classes for their structs. */
    Validator with(Rules... overrides);

    /** A validator that sets aside these rules, each named by its whole id or by its number. */
    Validator suppressing(String... ids);

    Device device();

    /**
     * A new tracker that checks as this validator does. It may be told of only some objects and calls, so a handle that
     * it does not know leaves a rule undecided.
     */
    default Tracker tracker() {
        throw new UnsupportedOperationException(getClass().getName() + " has no tracker.");
    }

    /**
     * A new tracker that will be shown every call on its device. To it, an unknown handle is not live, memory that it
     * did not see bound is not bound, and a command buffer that it did not see begin is not recording.
     */
    default Tracker trackerOfEveryCall() {
        throw new UnsupportedOperationException(getClass().getName() + " has no tracker.");
    }
}
