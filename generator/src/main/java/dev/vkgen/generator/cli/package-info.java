/** The {@code vkgen} command. Only this package needs picocli. */
@NullMarked
package dev.vkgen.generator.cli;

import org.jspecify.annotations.NullMarked;
