/**
 * The hand-written checks, one class a topic. Each public method is the body of one or more generated stubs, for either
 * version of a struct; the generator's {@code wordings.tsv} says which wordings it implements. Not for programs to call.
 */
@NullMarked
package dev.vkgen.runtime.checks;

import org.jspecify.annotations.NullMarked;
