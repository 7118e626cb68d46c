/** Native memory by address. For generated code: programs should not call it, and it follows the generator's needs. */
@NullMarked
package dev.vkgen.runtime.memory;

import org.jspecify.annotations.NullMarked;
