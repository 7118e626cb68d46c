package dev.vkgen.runtime;

import java.util.List;

/** What one validation found. Immutable. Its {@code toString} prints every violation and a line on how much was decided. */
public interface Report {
    /** Every violation, enclosing structs first. */
    List<Finding> violations();

    /** The rules that the input or the device description could not settle, each once. They did not pass. */
    List<OpenRule> undecided();

    /** The rules of the visited structs that have no check, each once. They did not pass. */
    List<OpenRule> unchecked();

    /** The violations that {@link Validator#suppressing} set aside. */
    List<Finding> suppressed();

    /** What the specification's prose forbids and no numbered rule does. They leave {@link #isValid} alone. */
    default List<Finding> warnings() {
        return List.of();
    }

    /** The paths of the structs that were not read, since the input does not show that they count. Their rules are open. */
    default List<String> notVisited() {
        return List.of();
    }

    /** The ids of the rules that were found to hold or to be broken wherever they applied. */
    default List<String> decided() {
        return List.of();
    }

    /** Whether there is no violation. Rules may still be undecided or unchecked. */
    default boolean isValid() {
        return violations().isEmpty();
    }

    /**
     * Throws if there is a violation, and only then.
     *
     * @throws ValidationException with the violations, and no other rule, in its message
     */
    default void throwIfInvalid() {
        if (!isValid()) {
            throw new ValidationException(this);
        }
    }
}
