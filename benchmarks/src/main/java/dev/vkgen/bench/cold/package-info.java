/** The programs that are timed as whole processes. */
@NullMarked
package dev.vkgen.bench.cold;

import org.jspecify.annotations.NullMarked;
