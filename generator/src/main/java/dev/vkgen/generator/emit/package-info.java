/** One emitter for each kind of generated class. */
@NullMarked
package dev.vkgen.generator.emit;

import org.jspecify.annotations.NullMarked;
