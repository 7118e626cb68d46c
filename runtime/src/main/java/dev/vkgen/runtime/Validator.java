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
}
