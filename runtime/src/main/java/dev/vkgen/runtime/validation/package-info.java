/**
 * The validator, and what the bodies of stubs call. For generated code: programs should not call it, and it follows
 * the generator's needs.
 */
@NullMarked
package dev.vkgen.runtime.validation;

import org.jspecify.annotations.NullMarked;
