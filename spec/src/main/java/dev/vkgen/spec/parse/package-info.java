/** Reads the registry's files and its small languages as they are written. Nothing here looks up a name. */
@NullMarked
package dev.vkgen.spec.parse;

import org.jspecify.annotations.NullMarked;
