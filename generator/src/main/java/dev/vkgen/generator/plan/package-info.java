/** Decides where the check of each rule comes from. */
@NullMarked
package dev.vkgen.generator.plan;

import org.jspecify.annotations.NullMarked;
