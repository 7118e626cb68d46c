package dev.vkgen.spec.model;

import org.jspecify.annotations.Nullable;

/**
 * That a declaration should no longer be used.
 *
 * @param by the public core version or the extension that says so
 * @param supersededBy what to use in its place, if the registry names it
 */
public record Deprecation(String by, @Nullable String supersededBy) {}
