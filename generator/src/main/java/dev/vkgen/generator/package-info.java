/** Turns a selection from the registry into Java source. */
@NullMarked
package dev.vkgen.generator;

import org.jspecify.annotations.NullMarked;
