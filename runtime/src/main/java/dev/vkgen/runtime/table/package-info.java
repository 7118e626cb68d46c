/** The compact tables in which generated code describes its release. */
@NullMarked
package dev.vkgen.runtime.table;

import org.jspecify.annotations.NullMarked;
