package dev.vkgen.runtime.pipeline;

/** The answer to a question that the input may not settle. */
public enum Answer {
    YES,
    NO,
    UNKNOWN;

    public static Answer of(boolean known) {
        return known ? YES : NO;
    }

    public Answer not() {
        return this == UNKNOWN ? UNKNOWN : of(this == NO);
    }

    public Answer and(Answer other) {
        return this == NO || other == NO ? NO : this == YES ? other : UNKNOWN;
    }

    public Answer or(Answer other) {
        return not().and(other.not()).not();
    }
}
