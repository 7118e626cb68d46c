/**
 * What a sentence means in one release: typed conditions on values in memory, and the search for a violation. A value
 * may turn out to be unknown, and a condition on it is then neither true nor false.
 */
@NullMarked
package dev.vkgen.generator.grammar.logic;

import org.jspecify.annotations.NullMarked;
