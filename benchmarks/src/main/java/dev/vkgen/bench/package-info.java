/** Runs each piece of work in turn with its peer, and prints the ratios. */
@NullMarked
package dev.vkgen.bench;

import org.jspecify.annotations.NullMarked;
