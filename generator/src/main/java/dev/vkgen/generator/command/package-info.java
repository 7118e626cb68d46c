/** Writes the classes through which a program calls Vulkan. */
@NullMarked
package dev.vkgen.generator.command;

import org.jspecify.annotations.NullMarked;
