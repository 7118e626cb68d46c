/**
 * What one release of the registry says, resolved and immutable. Type names in the model are primary names, never
 * aliases, and layouts are those of 64-bit targets.
 */
@NullMarked
package dev.vkgen.spec.model;

import org.jspecify.annotations.NullMarked;
