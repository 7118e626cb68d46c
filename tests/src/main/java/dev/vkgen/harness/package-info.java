/** Generates code, compiles it and feeds it structs, for the tests and the conformance run. */
@NullMarked
package dev.vkgen.harness;

import org.jspecify.annotations.NullMarked;
