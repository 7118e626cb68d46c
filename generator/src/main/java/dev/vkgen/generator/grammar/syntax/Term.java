package dev.vkgen.generator.grammar.syntax;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A noun phrase: something that a sentence speaks of. */
public sealed interface Term {
    /**
     * An identifier.
     *
     * @param qualifier the struct before {@code ::}; empty when there is none
     * @param path the rest, with a dot for both {@code .} and {@code ->}
     */
    record Name(String qualifier, String path, Noun noun) implements Term {
        /** Whether it is spelled like a constant. */
        public boolean constant() {
            return qualifier.isEmpty() && (path.startsWith("VK_") || path.equals("NULL"));
        }
    }

    /** What the words or the link around a name say that it is. */
    enum Noun {
        UNSAID,
        FEATURE,
        LIMIT
    }

    record Numeral(BigDecimal value) implements Term {}

    /** "(0,0)". */
    record Tuple(List<Term> parts) implements Term {}

    /** "one of the {@code VK_FOO_*_BIT} stages except {@code VK_FOO_A_BIT}". The pattern holds one star. */
    record Wildcard(String pattern, List<String> except) implements Term {}

    /** A word that points back. */
    enum Pronoun implements Term {
        /** "it", "that member". */
        IT,
        /** "that element", "that structure", and the owner in "its". */
        THAT_STRUCTURE,
        THIS_STRUCTURE,
        /** "one of them". */
        ONE_OF_THEM
    }

    /** "the x member of y". */
    record MemberOf(String path, Term owner) implements Term {}

    /** "each element of x that is not 0". */
    record Element(
            Quantifier quantifier, Term array, @Nullable Claim restriction) implements Term {}

    /** How many elements are meant. */
    enum Quantifier {
        EACH,
        /** Each in a requirement, and some in a condition. */
        ANY,
        SOME,
        /** The one that was spoken of. */
        THAT,
        NO,
        /** The one with the index of another array's. */
        CORRESPONDING
    }

    /** "the pNext chain of x". */
    record Chain(Term holder) implements Term {}

    /** "a VkFoo structure whose x member is 0", in a chain if the words say which. */
    record Structure(
            String type, @Nullable Chain chain, @Nullable Claim restriction) implements Term {}

    /** Arithmetic, with one of {@code + - * /}. */
    record Arithmetic(char operator, Term left, Term right) implements Term {}

    /** "the index of the most significant bit in x". */
    record HighestBit(Term of) implements Term {}

    /** "the absolute value of x". */
    record Magnitude(Term of) implements Term {}

    /** "the potential format features of x". */
    record FormatFeatures(Term format) implements Term {}

    /** "Vulkan 1.3". */
    record CoreVersion(int major, int minor) implements Term {}

    /** "a, b, or c". */
    record Group(Junction junction, List<Term> items) implements Term {}

    /**
     * A phrase of the tables.
     *
     * @param before the term that it follows, if it is an ending
     */
    record Phrased(Filled filled, @Nullable Term before) implements Term {}
}
