/** One view of a graphics pipeline's create info. For generated code: programs should not call it. */
@NullMarked
package dev.vkgen.runtime.pipeline;

import org.jspecify.annotations.NullMarked;
