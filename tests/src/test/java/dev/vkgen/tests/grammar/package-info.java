/** Made-up sentences, and what the code that the grammar writes for them does. */
@NullMarked
package dev.vkgen.tests.grammar;

import org.jspecify.annotations.NullMarked;
