package dev.vkgen.generator.grammar.syntax;

import dev.vkgen.generator.grammar.phrase.Pattern;
import dev.vkgen.generator.grammar.phrase.Phrase;
import dev.vkgen.generator.grammar.phrase.PhraseTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The text of a rule as tokens, and the ways to read it with some phrases. */
public final class Sentence {
    /** Several times the longest sentence that the grammar reads. It bounds the depth of recursion. */
    private static final int MAX_TOKENS = 400;

    /** Real sentences take a few dozen runs of the parser. */
    private static final int MAX_RUNS = 4000;

    /**
     * The syntax trees of a sentence.
     *
     * @param ranks trees of equal weight together, the heaviest first; empty if the sentence is not read whole
     * @param stop the words, with a mark at the furthest that any reading got; empty if there is a tree
     */
    public record Parse(List<List<Clause>> ranks, String stop) {}

    private final List<Token> tokens;
    private final Set<String> words = new HashSet<>();

    private Sentence(List<Token> tokens) {
        this.tokens = tokens;
        for (Token token : tokens) {
            words.add(token.text().toLowerCase(Locale.ROOT));
        }
    }

    /** Takes a sentence as the registry marks it up. */
    public static Sentence of(String html) {
        return new Sentence(Lexer.tokens(html));
    }

    /** Those of a table's phrases whose words it has. */
    public List<Phrase> possible(PhraseTable table) {
        return table.madeOf(words);
    }

    private boolean holds(Pattern pattern) {
        for (int i = 0; i < tokens.size(); i++) {
            if (matchAt(pattern, i) != null) {
                return true;
            }
        }
        return false;
    }

    /** The sentence after a rewording, wherever that fits; this one if it fits nowhere. */
    public Sentence reworded(Phrase rewording) {
        if (!rewording.pattern().isMadeOf(words) || !holds(rewording.pattern())) {
            return this;
        }
        List<Token> result = new ArrayList<>();
        int at = 0;
        while (at < tokens.size()) {
            PhraseMatcher.Progress match = matchAt(rewording.pattern(), at);
            if (match == null) {
                result.add(tokens.get(at++));
                continue;
            }
            String text = rewording.text();
            for (Map.Entry<Pattern.Hole, Object> hole : match.holes().entrySet()) {
                text = text.replace("{" + hole.getKey().name() + "}", "`" + hole.getValue() + "`");
            }
            result.addAll(Lexer.tokens(text.replaceAll("`([^`]*)`", "<code>$1</code>")));
            at = match.position();
        }
        return new Sentence(result);
    }

    private PhraseMatcher.@Nullable Progress matchAt(Pattern pattern, int position) {
        PhraseMatcher matcher = new PhraseMatcher(new Cursor(tokens), List.of(), new Choices(), filler -> null);
        return matcher.longest(pattern, new PhraseMatcher.Progress(position, 0, Map.of(), false));
    }

    /** Reads it in every way that the built-in grammar and these phrases allow. */
    public Parse parse(List<Phrase> phrases) {
        Map<Clause, Integer> weights = new LinkedHashMap<>();
        Choices choices = new Choices();
        int furthest = 0;
        int runs = 0;
        do {
            if (tokens.size() > MAX_TOKENS || ++runs > MAX_RUNS) {
                return new Parse(List.of(), "(too many readings) " + marked(furthest));
            }
            Cursor in = new Cursor(tokens);
            SentenceParser parser = new SentenceParser(in, phrases, choices);
            Clause tree = parser.whole();
            if (tree != null) {
                // A run may also count a phrase that it tried and gave back.
                weights.put(tree, Math.min(parser.weight(), weights.getOrDefault(tree, Integer.MAX_VALUE)));
            }
            furthest = Math.max(furthest, in.furthest());
        } while (choices.advance());
        NavigableMap<Integer, List<Clause>> ranks = new TreeMap<>();
        for (Map.Entry<Clause, Integer> tree : weights.entrySet()) {
            ranks.computeIfAbsent(tree.getValue(), weight -> new ArrayList<>()).add(tree.getKey());
        }
        return new Parse(List.copyOf(ranks.descendingMap().values()), ranks.isEmpty() ? marked(furthest) : "");
    }

    /** The tokens with spaces between them, as a pattern would match them. */
    @Override
    public String toString() {
        return marked(-1);
    }

    private String marked(int position) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < tokens.size(); i++) {
            text.add((i == position ? ">>> " : "") + tokens.get(i).text());
        }
        return text + (position == tokens.size() ? " >>>" : "");
    }
}
