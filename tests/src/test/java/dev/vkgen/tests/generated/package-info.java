/** The generated API as users see it: compiled, and then run. */
@NullMarked
package dev.vkgen.tests.generated;

import org.jspecify.annotations.NullMarked;
