/**
 * The terms that the specification defines, one class a topic, as the phrase tables' functions call them. Each takes the
 * context and then {@code long}s or tracked objects, reports nothing, and returns a {@code long} that may be {@link
 * dev.vkgen.runtime.predicate.Unknown}.
 */
@NullMarked
package dev.vkgen.runtime.term;

import org.jspecify.annotations.NullMarked;
