package dev.vkgen.generator.grammar.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A verb phrase: what a sentence says of its subject. */
public sealed interface Claim {
    record Not(Claim claim) implements Claim {}

    record Joined(Junction junction, List<Claim> claims) implements Claim {}

    /** "is less than x". */
    record Compare(Relation relation, Term other) implements Claim {}

    /** How a subject stands to an object. */
    enum Relation {
        EQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST,
        MULTIPLE,
        /** Of a struct: "has the value x". */
        HOLDS
    }

    /** "includes a or b", of a mask or a chain. */
    record Includes(Term parts) implements Claim {}

    /** "includes no bits other than a and b". */
    record IncludesOnly(List<Term> bits) implements Claim {}

    /** "is set in x", "is included in the pNext chain"; with no container, "is set". */
    record In(@Nullable Term container) implements Claim {}

    /** "whose x member is 0". */
    record Having(String path, Claim claim) implements Claim {}

    /** "has potential format features that include x". */
    record HasFormatFeatures(Term bits) implements Claim {}

    /** "is a valid VkFoo value", "a valid combination of VkFoo values", "a valid VkFoo handle". */
    record Valid(String type) implements Claim {}

    /**
     * "is a valid pointer to an array of n valid VkFoo structures".
     *
     * @param count null for a pointer to one
     * @param validTarget whether what it points to must be valid too
     */
    record PointsTo(String type, @Nullable Term count, boolean validTarget) implements Claim {}

    /** A phrase of the tables. */
    record Phrased(Filled filled) implements Claim {}

    /** A claim with no object. */
    enum Quality implements Claim {
        ENABLED,
        SUPPORTED,
        /** Of several subjects: the same as each other. */
        IDENTICAL,
        /** Of an array: no bit is set in two elements. */
        DISJOINT,
        SINGLE_BIT,
        SEVERAL_BITS,
        COLOR_FORMAT,
        DEPTH_FORMAT,
        STENCIL_FORMAT,
        MULTI_PLANAR_FORMAT,
        COMPRESSED_FORMAT,
        SRGB_FORMAT
    }
}
