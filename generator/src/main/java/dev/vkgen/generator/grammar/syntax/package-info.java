/**
 * Reads a valid-usage sentence into a syntax tree. It knows English and the registry's markup, and nothing of what
 * the names in a sentence stand for.
 */
@NullMarked
package dev.vkgen.generator.grammar.syntax;

import org.jspecify.annotations.NullMarked;
