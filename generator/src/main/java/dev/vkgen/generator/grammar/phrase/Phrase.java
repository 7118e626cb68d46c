package dev.vkgen.generator.grammar.phrase;

import dev.vkgen.spec.model.Location;
import org.jspecify.annotations.Nullable;

/** A row that gives words a meaning. Rows are equal only to themselves. */
public final class Phrase {
    /** Where in a sentence a phrase stands. */
    public enum Category {
        /** A noun phrase. */
        TERM,
        /** What follows a noun phrase and makes a longer one. */
        TERM_ENDING,
        /** What follows "is" or "was". */
        COMPLEMENT,
        /** A complement that may also follow a noun directly, as "created with" does. */
        PARTICIPLE,
        /** A verb phrase with any other verb. */
        VERB,
        /** A whole condition or requirement. */
        CLAUSE,
        /** Words that are put in other words before the sentence is read. The meaning is a text. */
        REWORDING
    }

    private final Category category;
    private final Pattern.@Nullable Hole subject;
    private final Pattern pattern;
    private final Formula meaning;
    private final Owners owners;
    private final Location location;

    Phrase(
            Category category,
            Pattern.@Nullable Hole subject,
            Pattern pattern,
            Formula meaning,
            Owners owners,
            Location location) {
        this.category = category;
        this.subject = subject;
        this.pattern = pattern;
        this.meaning = meaning;
        this.owners = owners;
        this.location = location;
    }

    public Category category() {
        return category;
    }

    /** The hole for what stands before the pattern: the subject of a claim, or the term that an ending follows. */
    public Pattern.@Nullable Hole subject() {
        return subject;
    }

    public Pattern pattern() {
        return pattern;
    }

    public Formula meaning() {
        return meaning;
    }

    /** The meaning of a rewording. */
    public String text() {
        return ((Formula.Text) meaning).text();
    }

    public Owners owners() {
        return owners;
    }

    public Location location() {
        return location;
    }

    @Override
    public String toString() {
        return location.toString();
    }
}
