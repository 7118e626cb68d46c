/** The bodies of valid-usage stubs. */
@NullMarked
package dev.vkgen.generator.stub;

import org.jspecify.annotations.NullMarked;
