/** Writes the tables of commands: for each command its C form, and the short forms that its shape allows. */
@NullMarked
package dev.vkgen.generator.command;

import org.jspecify.annotations.NullMarked;
