package dev.vkgen.generator.grammar.phrase;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the phrases that a sentence may hold, without trying each: a phrase is filed under words that it needs. */
final class PhraseIndex {
    private final List<Phrase> phrases;
    private final Map<String, BitSet> byWord = new HashMap<>();
    private final BitSet needNoWord = new BitSet();

    PhraseIndex(List<Phrase> phrases) {
        this.phrases = phrases;
        for (int i = 0; i < phrases.size(); i++) {
            List<String> words = oneIsNeeded(phrases.get(i).pattern());
            needNoWord.set(i, words.isEmpty());
            for (String word : words) {
                BitSet filed = byWord.get(word);
                if (filed == null) {
                    filed = new BitSet();
                    byWord.put(word, filed);
                }
                filed.set(i);
            }
        }
    }

    /** Those that can be made of some words, in the order of their rows. */
    List<Phrase> madeOf(Set<String> words) {
        BitSet candidates = (BitSet) needNoWord.clone();
        for (String word : words) {
            BitSet filed = byWord.get(word);
            if (filed != null) {
                candidates.or(filed);
            }
        }
        List<Phrase> found = new ArrayList<>();
        for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
            if (phrases.get(i).pattern().isMadeOf(words)) {
                found.add(phrases.get(i));
            }
        }
        return found;
    }

    /** Words of which every match has one; none if there are no such. Long words are taken to be rare. */
    private static List<String> oneIsNeeded(Pattern pattern) {
        List<String> words = new ArrayList<>();
        if (pattern instanceof Pattern.Word word) {
            words.add(word.text());
        } else if (pattern instanceof Pattern.Sequence sequence) {
            for (Pattern part : sequence.parts()) {
                List<String> ofPart = oneIsNeeded(part);
                words = shortest(ofPart) > shortest(words) ? ofPart : words;
            }
        } else if (pattern instanceof Pattern.Choice choice) {
            for (Pattern alternative : choice.alternatives()) {
                List<String> ofAlternative = oneIsNeeded(alternative);
                if (ofAlternative.isEmpty()) {
                    return ofAlternative;
                }
                words.addAll(ofAlternative);
            }
        }
        return words;
    }

    private static int shortest(List<String> words) {
        int shortest = words.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (String word : words) {
            shortest = Math.min(shortest, word.length());
        }
        return shortest;
    }
}
