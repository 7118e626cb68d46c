/** Checks calls, and remembers what they create, bind and begin. For generated code alone. */
@NullMarked
package dev.vkgen.runtime.track;

import org.jspecify.annotations.NullMarked;
