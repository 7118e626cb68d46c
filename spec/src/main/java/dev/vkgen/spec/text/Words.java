package dev.vkgen.spec.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Splits a sentence into words and signs, and evens out what editors change without changing the meaning. */
final class Words {
    /** A closed list: each further word would let some change of meaning pass unseen. */
    private static final Set<String> FILLERS = Set.of("a", "an", "the", "An", "The", "then", "given");

    private final List<String> words = new ArrayList<>();
    private final UnaryOperator<String> primaryName;
    private boolean afterName;

    private Words(UnaryOperator<String> primaryName) {
        this.primaryName = primaryName;
    }

    /** The words of a sentence. Commas are still among them, since they show where a list ends. */
    static List<String> of(String html, UnaryOperator<String> primaryName) {
        Prose prose = new Prose(html, true);
        String text = prose.text();
        char[] chars = text.toCharArray();
        Words sentence = new Words(primaryName);
        for (int start = 0; start < chars.length; ) {
            int end = endOfWord(chars, start);
            if (chars[start] != ' ') {
                sentence.add(text.substring(start, end), prose.isCode(start), start == 0);
            }
            start = end;
        }
        if (sentence.previous().equals(".")) {
            sentence.words.remove(sentence.words.size() - 1);
        }
        return sentence.words;
    }

    private static int endOfWord(char[] chars, int start) {
        int end = start;
        while (end < chars.length && (isWordPart(chars[end]) || isDecimalPoint(chars, end))) {
            end++;
        }
        if (end > start) {
            return end;
        }
        char next = start + 1 < chars.length ? chars[start + 1] : ' ';
        boolean pair = (chars[start] == ':' && next == ':')
                || (chars[start] == '-' && next == '>')
                || Character.isSurrogatePair(chars[start], next);
        return start + (pair ? 2 : 1);
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9');
    }

    private static boolean isDecimalPoint(char[] chars, int at) {
        return chars[at] == '.'
                && at > 0
                && at + 1 < chars.length
                && Character.isDigit(chars[at - 1])
                && Character.isDigit(chars[at + 1]);
    }

    private void add(String word, boolean code, boolean first) {
        boolean name = code || hasInnerCapital(word);
        if (name) {
            boolean vulkan = word.startsWith("VK_") || word.startsWith("Vk") || word.startsWith("vk");
            words.add(vulkan ? primaryName.apply(word) : word);
        } else {
            addEnglish(first ? word.toLowerCase(Locale.ROOT) : word);
        }
        afterName = name;
    }

    private void addEnglish(String word) {
        String previous = previous();
        if (FILLERS.contains(word)
                || (word.equals("of") && previous.equals("neither"))
                || (afterName && (word.equals("feature") || word.equals("features")))) {
            return;
        }
        if (word.equals("element") && words.size() == 2 && words.get(0).equals("for") && previous.equals("any")) {
            words.set(1, "each");
        }
        boolean depthOrStencil = previous.equals("depth") || previous.equals("stencil");
        words.add(
                switch (word) {
                    case "aspect" -> depthOrStencil ? "component" : word;
                    case "aspects" -> depthOrStencil ? "components" : word;
                    case "’" -> "'";
                    case "“", "”" -> "\"";
                    case "→" -> "->";
                    default -> word;
                });
    }

    private String previous() {
        return words.isEmpty() ? "" : words.get(words.size() - 1);
    }

    private static boolean hasInnerCapital(String word) {
        for (int i = 1; i < word.length(); i++) {
            if (word.charAt(i) >= 'A' && word.charAt(i) <= 'Z') {
                return true;
            }
        }
        return false;
    }
}
