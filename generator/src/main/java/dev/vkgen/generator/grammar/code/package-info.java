/** The last stage of the grammar: writes the search for a violation as the plain Java of a stub. */
@NullMarked
package dev.vkgen.generator.grammar.code;

import org.jspecify.annotations.NullMarked;
