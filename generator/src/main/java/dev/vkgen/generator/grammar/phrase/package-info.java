/**
 * The phrase tables: rows that teach the grammar words, each with a formula for what they mean. This package reads the
 * rows, and knows neither sentences nor releases.
 */
@NullMarked
package dev.vkgen.generator.grammar.phrase;

import org.jspecify.annotations.NullMarked;
