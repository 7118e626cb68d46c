/** What generated commands stand on: finding the driver's functions, and passing arguments to them. */
@NullMarked
package dev.vkgen.runtime.call;

import org.jspecify.annotations.NullMarked;
