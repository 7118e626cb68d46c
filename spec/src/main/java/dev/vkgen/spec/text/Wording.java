package dev.vkgen.spec.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a rule says, apart from how it is set. Markup, aliases, articles, commas and the order of a list of constants
 * make no difference; negations, conjunctions, numbers, comparisons, member names and the order of clauses do.
 *
 * <p>Checks store fingerprints, so the normalisation is part of this library's contract.
 */
public final class Wording {
    private static final Set<String> CONJUNCTIONS = Set.of("and", "or", "nor");
    private static final Set<String> VERBS = Set.of("must", "is", "are", "was", "has");

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder shape = new StringBuilder();
    private final Set<String> constants = new LinkedHashSet<>();

    private Wording(List<String> words) {
        boolean orderMatters = words.contains("respectively");
        int at = 0;
        while (at < words.size()) {
            String word = words.get(at);
            if (isConstant(word)) {
                at = addList(words, at, orderMatters);
            } else {
                if (!word.equals(",")) {
                    append(text, word);
                    append(shape, word);
                }
                at++;
            }
        }
    }

    /**
     * Normalises a sentence.
     *
     * @param html the sentence as the registry marks it up
     * @param primaryName gives the one spelling of a type, constant or command; use the same for wordings that you
     *     compare, since a promotion changes a release's primary names
     */
    public static Wording of(String html, UnaryOperator<String> primaryName) {
        return new Wording(Words.of(html, primaryName));
    }

    /** The normalised sentence: words and signs, one space apart. */
    public String text() {
        return text.toString();
    }

    /** A hash of {@link #text()}, as 16 hex digits. */
    public String fingerprint() {
        return hash(text());
    }

    /** A hash with each list of constants blanked. It can label a change, but must never approve a check. */
    public String shape() {
        return hash(shape.toString());
    }

    /** The constants that the sentence names, each once, in the order of {@link #text()}. */
    public List<String> constants() {
        return List.copyOf(constants);
    }

    /** Adds the list of constants that starts here, and gives the index of the word after it. */
    private int addList(List<String> words, int start, boolean orderMatters) {
        List<String> items = new ArrayList<>();
        items.add(words.get(start));
        String conjunction = "";
        boolean sortable = !orderMatters && !followsConjunction(words, start);
        int end = start + 1;
        while (true) {
            int next = wordAt(words, end).equals(",") ? end + 1 : end;
            String joint = CONJUNCTIONS.contains(wordAt(words, next)) ? words.get(next++) : "";
            // In "if it is A, B must be set", B opens a clause and is no item.
            boolean opensClause = joint.isEmpty() && VERBS.contains(wordAt(words, next + 1));
            if (!isConstant(wordAt(words, next)) || opensClause) {
                break;
            }
            if (!conjunction.isEmpty() && !joint.equals(conjunction)) {
                sortable &= joint.isEmpty();
                break;
            }
            conjunction = joint;
            items.add(words.get(next));
            end = next + 1;
        }
        if (sortable && items.size() > 1) {
            items = new ArrayList<>(new TreeSet<>(items));
        }
        for (int i = 0; i < items.size(); i++) {
            if (i > 0 && i == items.size() - 1 && !conjunction.isEmpty()) {
                append(text, conjunction);
            }
            append(text, items.get(i));
        }
        constants.addAll(items);
        append(shape, "#");
        return end;
    }

    /** Whether this is the tail of a list that mixes conjunctions, where order decides the grouping. */
    private static boolean followsConjunction(List<String> words, int start) {
        return start >= 2 && CONJUNCTIONS.contains(words.get(start - 1)) && isConstant(words.get(start - 2));
    }

    private static String wordAt(List<String> words, int index) {
        return index < words.size() ? words.get(index) : "";
    }

    /** Extensions start with {@code VK_} too, but the only small letter in a constant is the x of a block size. */
    private static boolean isConstant(String word) {
        if (!word.startsWith("VK_")) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= 'a' && word.charAt(i) != 'x') {
                return false;
            }
        }
        return true;
    }

    private static void append(StringBuilder sentence, String word) {
        if (sentence.length() > 0) {
            sentence.append(' ');
        }
        sentence.append(word);
    }

    /** 64-bit FNV-1a. It guards against accidents, not forgery, and spares a cold process the security providers. */
    private static String hash(String sentence) {
        long hash = 0xcbf29ce484222325L;
        for (byte b : sentence.getBytes(UTF_8)) {
            hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
        }
        return HexFormat.of().toHexDigits(hash);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wording wording && text.compareTo(wording.text) == 0;
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}
