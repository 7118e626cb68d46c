/** Tests by behaviour: each generates code, compiles it and runs it. */
@NullMarked
package dev.vkgen.tests;

import org.jspecify.annotations.NullMarked;
