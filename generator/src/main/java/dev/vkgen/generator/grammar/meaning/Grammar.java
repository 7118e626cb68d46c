package dev.vkgen.generator.grammar.meaning;

import dev.vkgen.generator.grammar.syntax.Clause;
import dev.vkgen.generator.grammar.syntax.SentenceParser;
import dev.vkgen.spec.model.Registry;
import dev.vkgen.spec.model.Rule;
import dev.vkgen.spec.model.Struct;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads the explicit valid-usage rules of one release. A sentence is read whole or not at all: an unknown clause, an
 * open scope, a name that does not resolve or a pointer that may be garbage leaves it unread. Safe for many threads.
 */
public final class Grammar {
    private final Glossary glossary;

    /** Many structs share a sentence. */
    private final Map<String, Optional<Clause>> parsed = new ConcurrentHashMap<>();

    public Grammar(Registry registry) {
        glossary = new Glossary(registry);
    }

    /** The search for a violation of a rule of this struct; empty if the sentence has no one certain meaning. */
    public Optional<Step> read(Struct struct, Rule rule) {
        if (rule.implicit() || !rule.owner().equals(struct.name())) {
            return Optional.empty();
        }
        if (!parsed.containsKey(rule.html())) {
            parsed.put(rule.html(), SentenceParser.parse(rule.html()));
        }
        Optional<Clause> sentence = parsed.getOrDefault(rule.html(), Optional.empty());
        try {
            return sentence.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Clauses.resolve(glossary, struct, sentence.get(), rule.html()));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }
}
