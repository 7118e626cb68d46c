package dev.vkgen.spec.diff;

/** A run of a sentence. The spans that are not added join to the old text; those not removed, to the new. */
public record Span(Kind kind, String text) {
    /** Which texts have it. */
    public enum Kind {
        SAME,
        REMOVED,
        ADDED
    }
}
