/** Commands as programs call them: unchecked, checked, in a dry run, and through the entry point. */
@NullMarked
package dev.vkgen.tests.calls;

import org.jspecify.annotations.NullMarked;
