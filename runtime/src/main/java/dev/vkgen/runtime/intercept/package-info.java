/** Puts the tracker between a program and whatever answers its calls. For generated code alone. */
@NullMarked
package dev.vkgen.runtime.intercept;

import org.jspecify.annotations.NullMarked;
