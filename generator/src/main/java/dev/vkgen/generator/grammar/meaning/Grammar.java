package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.logic.Condition;
import dev.vkgen.generator.grammar.logic.Step;
import dev.vkgen.generator.grammar.phrase.Phrase;
import dev.vkgen.generator.grammar.phrase.PhraseTable;
import dev.vkgen.generator.grammar.syntax.Clause;
import dev.vkgen.generator.grammar.syntax.Sentence;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the explicit valid-usage rules of one release. A sentence is read whole or not at all: an unknown clause, an
 * open scope or a name that does not resolve leaves it unread. Safe for many threads.
 */
public final class Grammar {
    /**
     * What became of a sentence.
     *
     * @param search null if it has no check
     * @param account the condition under which it is violated; or where and why reading stopped
     * @param need what a check would need and cannot see; null if that is not why it has none
     */
    public record Outcome(
            @Nullable Step search, String account, @Nullable String need) {}

    private record Text(Sentence sentence, List<Phrase> possible) {}

    private final Glossary glossary;

    /** Many commands share a sentence and its phrases. Few structs do, and keeping theirs costs more than it saves. */
    private final Map<String, Text> texts = new ConcurrentHashMap<>();

    private final Map<List<Object>, Sentence.Parse> parses = new ConcurrentHashMap<>();

    public Grammar(Registry registry) {
        this(registry, PhraseTable.standard());
    }

    public Grammar(Registry registry, PhraseTable table) {
        glossary = new Glossary(registry, table);
    }

    /** The search for a violation of a rule of this struct; empty if the sentence has no one certain meaning. */
    public Optional<Step> read(Struct struct, Rule rule) {
        return Optional.ofNullable(outcome(struct, rule).search());
    }

    /** Reads a rule of a struct, or of a command whose parameters the struct is. */
    public Outcome outcome(Struct struct, Rule rule) {
        if (rule.implicit() || !rule.owner().equals(struct.name())) {
            return new Outcome(null, "no explicit rule of " + struct.name(), null);
        }
        Text original = text(rule.html(), struct);
        Sentence sentence = original.sentence();
        List<Phrase> phrases = Glossary.forOwner(original.possible(), struct);
        List<Object> key = List.of(rule.html(), phrases);
        if (phrases.stream().anyMatch(phrase -> phrase.category() == Phrase.Category.REWORDING)) {
            for (Phrase phrase : glossary.rewordings(struct)) {
                sentence = sentence.reworded(phrase);
            }
            phrases = Glossary.forOwner(sentence.possible(glossary.table()), struct);
            key = List.of(rule.html(), sentence.toString(), phrases);
        }
        Sentence.Parse parse = parses.get(key);
        if (parse == null) {
            parse = sentence.parse(phrases);
            if (struct.isCommand()) {
                parses.put(key, parse);
            }
        }
        return parse.ranks().isEmpty() ? new Outcome(null, parse.stop(), null) : resolve(parse, struct, rule);
    }

    private Text text(String html, Struct owner) {
        Text text = texts.get(html);
        if (text == null) {
            Sentence sentence = Sentence.of(html);
            text = new Text(sentence, sentence.possible(glossary.table()));
            if (owner.isCommand()) {
                texts.put(html, text);
            }
        }
        return text;
    }

    /** The heaviest trees that have a meaning at all must agree on it. */
    private Outcome resolve(Sentence.Parse parse, Struct struct, Rule rule) {
        Set<String> refusals = new LinkedHashSet<>();
        for (List<Clause> rank : parse.ranks()) {
            Map<String, Reading> meanings = new LinkedHashMap<>();
            for (Clause tree : rank) {
                try {
                    Reading reading = new Reading(glossary, struct, rule.html());
                    reading.resolve(tree);
                    meanings.putIfAbsent(reading.violation().key(), reading);
                } catch (Refusal refusal) {
                    refusals.add(refusal.reason());
                }
            }
            if (meanings.size() > 1) {
                StringJoiner both = new StringJoiner("\n  or ", "two readings:\n  ", "");
                meanings.forEach((key, reading) -> both.add(reading.phrasesUsed() + " " + key));
                return new Outcome(null, both.toString(), null);
            }
            if (!meanings.isEmpty()) {
                return plan(meanings.values().iterator().next());
            }
        }
        return new Outcome(null, String.join("; ", refusals), null);
    }

    private static Outcome plan(Reading reading) {
        Condition violation = reading.violation();
        String unseen = SearchPlanner.whyNeverTrue(violation);
        try {
            return unseen != null
                    ? new Outcome(null, "never fails: " + violation.key(), unseen.isEmpty() ? null : unseen)
                    : new Outcome(reading.plan(), violation.key(), null);
        } catch (Refusal refusal) {
            return new Outcome(null, refusal.reason() + ": " + violation.key(), null);
        }
    }
}
