package dev.vkgen.generator.grammar.syntax;

import dev.vkgen.generator.grammar.phrase.Pattern;
import dev.vkgen.generator.grammar.phrase.Phrase;
import java.util.Map;

/**
 * A phrase of the tables as it stands in a sentence.
 *
 * @param holes by name, what fills each: a {@link Term}, a {@link Claim}, a {@link Clause}, or the text of a name
 * @param denied whether "not" stands in its hole for that word
 */
public record Filled(Phrase phrase, Map<Pattern.Hole, Object> holes, boolean denied) {}
