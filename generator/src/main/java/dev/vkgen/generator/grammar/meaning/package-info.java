/**
 * Gives a sentence's syntax tree its meaning in one release: every name resolved, every comparison type-checked, and
 * the tests put in an order in which they are safe to run. {@link dev.vkgen.generator.grammar.meaning.Grammar} is the
 * entry point.
 */
@NullMarked
package dev.vkgen.generator.grammar.meaning;

import org.jspecify.annotations.NullMarked;
