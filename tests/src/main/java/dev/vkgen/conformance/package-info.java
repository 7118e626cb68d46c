/** Compares the verdicts of generated code with those that the Khronos validation layer gave. */
@NullMarked
package dev.vkgen.conformance;

import org.jspecify.annotations.NullMarked;
