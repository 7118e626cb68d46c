/** The program of {@code examples/triangle} in LWJGL, class for class, so that their lengths can be compared. */
@NullMarked
package dev.vkgen.bench.lwjgl;

import org.jspecify.annotations.NullMarked;
