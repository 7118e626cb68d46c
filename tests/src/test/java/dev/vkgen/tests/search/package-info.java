/** Looks for inputs on which each compiled rule holds, and on which it fails. */
@NullMarked
package dev.vkgen.tests.search;

import org.jspecify.annotations.NullMarked;
