package dev.vkgen.spec.model;

/** How many elements an array has. */
public sealed interface Length {
    /** A string: up to the first zero. */
    record NullTerminated() implements Length {}

    /** Always the same number. */
    record Fixed(int elements) implements Length {}

    /** The value of a sibling member. The parameters of a {@link Command} have two more forms. */
    record Count(String member) implements Length {}

    /** {@code (member + addend) / divisor}, rounded down. */
    record Computed(String member, int addend, int divisor) implements Length {}
}
