/**
 * One view of a render pass for both versions of its structs, which the hand-written checks work on. For generated
 * code: programs should not call it.
 */
@NullMarked
package dev.vkgen.runtime.pass;

import org.jspecify.annotations.NullMarked;
