/** Checks for what the specification's prose forbids and no numbered rule does. */
@NullMarked
package dev.vkgen.runtime.warning;

import org.jspecify.annotations.NullMarked;
