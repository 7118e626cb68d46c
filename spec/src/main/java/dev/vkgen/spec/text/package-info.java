/** The registry's prose: markup, wordings and near misses. */
@NullMarked
package dev.vkgen.spec.text;

import org.jspecify.annotations.NullMarked;
