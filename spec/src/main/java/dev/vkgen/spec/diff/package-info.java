/** Compares two releases by meaning: through renames, and apart from markup. Start at {@link ReleaseDiff}. */
@NullMarked
package dev.vkgen.spec.diff;

import org.jspecify.annotations.NullMarked;
