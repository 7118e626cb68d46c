/** Sends recorded programs through the checks. {@code scripts/replay} starts it. */
@NullMarked
package dev.vkgen.replay;

import org.jspecify.annotations.NullMarked;
