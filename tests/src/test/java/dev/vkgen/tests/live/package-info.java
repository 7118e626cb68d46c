/** Compares our verdicts with those of the installed Khronos layer, over lavapipe. */
@NullMarked
package dev.vkgen.tests.live;

import org.jspecify.annotations.NullMarked;
