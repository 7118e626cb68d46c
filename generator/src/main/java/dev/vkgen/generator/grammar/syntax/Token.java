package dev.vkgen.generator.grammar.syntax;

/**
 * One word, name, number or mark of a sentence.
 *
 * @param text in lower case for a word
 */
record Token(Kind kind, String text) {
    enum Kind {
        /** Prose or punctuation: what phrases are made of. */
        WORD,
        /** An identifier, with any path and qualifier, as in {@code VkFoo::pBar->extent.width}. */
        NAME,
        /** A name that links to a feature. */
        FEATURE,
        /** A name that links to a limit. */
        LIMIT,
        NUMBER
    }

    boolean named() {
        return kind == Kind.NAME || kind == Kind.FEATURE || kind == Kind.LIMIT;
    }
}
