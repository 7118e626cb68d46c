/** Whole frames, from image to draw, as short scripts of calls. They serve the case files and the live comparison. */
@NullMarked
package dev.vkgen.tests.frames;

import org.jspecify.annotations.NullMarked;
