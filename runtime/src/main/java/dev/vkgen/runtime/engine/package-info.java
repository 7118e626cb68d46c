/** Takes the stubs to a struct or a call, and collects their verdicts. For generated code alone. */
@NullMarked
package dev.vkgen.runtime.engine;

import org.jspecify.annotations.NullMarked;
