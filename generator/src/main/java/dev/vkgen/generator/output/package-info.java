/** The last stage: keeps a folder of generated source in step with a release, and does nothing when it already is. */
@NullMarked
package dev.vkgen.generator.output;

import org.jspecify.annotations.NullMarked;
