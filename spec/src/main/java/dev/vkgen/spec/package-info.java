/** The way in: {@link dev.vkgen.spec.RegistryReader} reads a release, and {@link dev.vkgen.spec.Selection} narrows it. */
@NullMarked
package dev.vkgen.spec;

import org.jspecify.annotations.NullMarked;
