package dev.vkgen.generator.grammar.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The words of a phrase, with the holes between them. */
public sealed interface Pattern {
    /** One token of a sentence, in lower case. */
    record Word(String text) implements Pattern {}

    record Sequence(List<Pattern> parts) implements Pattern {}

    /** Any one of several patterns. An optional one is a choice between itself and an empty sequence. */
    record Choice(List<Pattern> alternatives) implements Pattern {}

    /**
     * A part of the sentence that the grammar reads by itself.
     *
     * @param types those that its value may have; empty for any
     */
    record Hole(String name, Filler filler, List<String> types) implements Pattern {}

    /** What fills a hole. */
    enum Filler {
        /** A noun phrase with no arithmetic. */
        TERM,
        /** A noun phrase with any arithmetic. */
        EXPR,
        /** One noun phrase, or several joined by "and" or "or". */
        LIST,
        /** An identifier, left unresolved. */
        NAME,
        /** A verb phrase. */
        CLAIM,
        /** What follows "is". */
        COMPLEMENT,
        /** What follows "with a": a member, and what is said of it. */
        WITH,
        /** What narrows a noun: "that is 0", "created with a". */
        RESTRICTION,
        /** One or more conditions. */
        CLAUSE,
        /** A requirement, with its own conditions. */
        SENTENCE,
        /** The word "not", or nothing. It denies the whole meaning. */
        NOT
    }

    /** Every hole, in order. */
    default List<Hole> holes() {
        if (this instanceof Hole hole) {
            return List.of(hole);
        }
        List<Hole> holes = new ArrayList<>();
        for (Pattern part : this instanceof Sequence sequence
                ? sequence.parts()
                : this instanceof Choice choice ? choice.alternatives() : List.<Pattern>of()) {
            holes.addAll(part.holes());
        }
        return holes;
    }

    /** Whether a sentence with these words, in any order, could hold it. */
    default boolean isMadeOf(Set<String> words) {
        if (this instanceof Sequence sequence) {
            for (Pattern part : sequence.parts()) {
                if (!part.isMadeOf(words)) {
                    return false;
                }
            }
        } else if (this instanceof Choice choice) {
            for (Pattern alternative : choice.alternatives()) {
                if (alternative.isMadeOf(words)) {
                    return true;
                }
            }
            return false;
        }
        return !(this instanceof Word word) || words.contains(word.text());
    }
}
