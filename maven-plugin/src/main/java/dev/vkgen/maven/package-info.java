/** The goals of the Maven plugin. Each maps its parameters to a library call. */
@NullMarked
package dev.vkgen.maven;

import org.jspecify.annotations.NullMarked;
