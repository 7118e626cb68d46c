/** The resolved model as JSON, for authors of bindings in other languages. */
@NullMarked
package dev.vkgen.generator.export;

import org.jspecify.annotations.NullMarked;
