/** What every emitter needs to write Java: names, types, and text that stays text. */
@NullMarked
package dev.vkgen.generator.source;

import org.jspecify.annotations.NullMarked;
