package dev.vkgen.generator.grammar.syntax;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A position in a sentence, moved by matching phrases.
 *
 * <p>A phrase is words with spaces between them. {@code a|an} is a choice, and a trailing {@code ?} makes a word or a
 * choice optional. Phrases never match names.
 */
final class Cursor {
    static final String LIST = ":? <list>";
    static final String ITEM = "<item>";
    static final String LIST_END = "</list>";

    /** Real sentences take a few thousand steps at most. The bound stops backtracking on hostile ones. */
    private static final int MAX_STEPS = 200_000;

    private static final String VERBS =
            "must|is|are|was|were|does|do|has|have|includes|include|contains|contain|equals|uses|only|both";
    private static final Map<String, Phrase> PHRASES = new ConcurrentHashMap<>();

    private final Token[] tokens;
    private int position;
    private int furthest;
    private int steps;

    Cursor(List<Token> tokens) {
        this.tokens = tokens.toArray(new Token[0]);
    }

    int position() {
        return position;
    }

    /** Goes back to an earlier position. Returns null, which is how every parsing method says no. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
    <T> @Nullable T rewind(int earlier) {
        furthest = furthest();
        position = earlier;
        return null;
    }

    /** Whether the whole sentence was read, and every alternative on the way was really tried. */
    boolean finished() {
        return position == tokens.length && steps < MAX_STEPS;
    }

    /** The furthest position that it has been at. */
    int furthest() {
        return Math.max(furthest, position);
    }

    void advanceTo(int later) {
        furthest = furthest();
        position = later;
    }

    /** Whether the token at a position is this word, or a name that is spelled like it. */
    boolean hasWord(int at, String word) {
        return at < tokens.length && tokens[at].text().equalsIgnoreCase(word);
    }

    /** Whether "must" stands between a position and this one. */
    boolean passedMust(int start) {
        for (int at = start; at < position; at++) {
            if (hasWord(at, "must")) {
                return true;
            }
        }
        return false;
    }

    boolean atEnd() {
        return position == tokens.length;
    }

    void skip() {
        position++;
    }

    /** Moves past the phrase if it stands here. */
    boolean accept(String phrase) {
        int end = match(phrase);
        if (end >= 0) {
            position = end;
        }
        return end >= 0;
    }

    boolean sees(String phrase) {
        return match(phrase) >= 0;
    }

    /** Whether a verb follows, which makes the words before it the subject of a new clause. */
    boolean seesVerb() {
        return sees(VERBS);
    }

    @Nullable
    Token name() {
        return position < tokens.length && tokens[position].named() ? tokens[position++] : null;
    }

    /** A plain word that the phrase after it shows to be a name, though the markup does not. */
    @Nullable
    Token wordBefore(String phrase) {
        if (position < tokens.length && tokens[position].kind() == Token.Kind.WORD) {
            Token word = tokens[position++];
            if (sees(phrase) && word.text().length() > "same".length()) {
                return word;
            }
            position--;
        }
        return null;
    }

    @Nullable
    String number() {
        return position < tokens.length && tokens[position].kind() == Token.Kind.NUMBER
                ? tokens[position++].text()
                : null;
    }

    private int match(String text) {
        if (++steps >= MAX_STEPS) {
            steps = MAX_STEPS;
            return -1;
        }
        Phrase phrase = PHRASES.get(text);
        if (phrase == null) {
            phrase = new Phrase(text);
            PHRASES.put(text, phrase);
        }
        int at = position;
        for (int i = 0; i < phrase.choices.length; i++) {
            if (at < tokens.length && isAmong(tokens[at], phrase.choices[i])) {
                at++;
            } else if (!phrase.optional[i]) {
                return -1;
            }
        }
        return at;
    }

    private static boolean isAmong(Token token, String[] words) {
        if (token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.NUMBER) {
            for (String word : words) {
                if (word.equals(token.text())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static final class Phrase {
        final String[][] choices;
        final boolean[] optional;

        Phrase(String text) {
            String[] parts = text.split(" ", -1);
            choices = new String[parts.length][];
            optional = new boolean[parts.length];
            for (int i = 0; i < parts.length; i++) {
                optional[i] = parts[i].endsWith("?");
                choices[i] = parts[i].substring(0, parts[i].length() - (optional[i] ? 1 : 0))
                        .split("\\|", -1);
            }
        }
    }
}
