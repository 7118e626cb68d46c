/** What a check gets from the validation that calls it. For generated code: programs should not call it. */
@NullMarked
package dev.vkgen.runtime.context;

import org.jspecify.annotations.NullMarked;
