/** What a tracker remembers of the objects behind handles. For generated code: programs should not call it. */
@NullMarked
package dev.vkgen.runtime.object;

import org.jspecify.annotations.NullMarked;
