/**
 * Turns the elements of a registry into the model, in small passes. The passes that index run at once; those that can
 * find fault with a single declaration run when it is first needed.
 */
@NullMarked
package dev.vkgen.spec.resolve;

import org.jspecify.annotations.NullMarked;
