/** The small questions that generated stubs ask. For generated code: programs should not call it. */
@NullMarked
package dev.vkgen.runtime.predicate;

import org.jspecify.annotations.NullMarked;
