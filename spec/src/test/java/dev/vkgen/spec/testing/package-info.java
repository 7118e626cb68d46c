/** Support for the tests of every module: real releases where they are present, and small made-up ones. */
@NullMarked
package dev.vkgen.spec.testing;

import org.jspecify.annotations.NullMarked;
