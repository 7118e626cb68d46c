/** Finds what a build of vkgen breaks for the users of an earlier one. Each check gives a line for each break. */
@NullMarked
package dev.vkgen.compat;

import org.jspecify.annotations.NullMarked;
