/** Which rules have a check, and of what kind. */
@NullMarked
package dev.vkgen.generator.coverage;

import org.jspecify.annotations.NullMarked;
