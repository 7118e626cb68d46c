/** Stands in for a driver, so that a program's calls can be checked with none. For generated code alone. */
@NullMarked
package dev.vkgen.runtime.dryrun;

import org.jspecify.annotations.NullMarked;
