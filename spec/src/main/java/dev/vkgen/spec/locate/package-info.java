/** Finds the files of a release: by path, on the search path, in the cache, installed, or by download. */
@NullMarked
package dev.vkgen.spec.locate;

import org.jspecify.annotations.NullMarked;
