/** Valid inputs as everyday programs write them. */
@NullMarked
package dev.vkgen.tests.everyday;

import org.jspecify.annotations.NullMarked;
