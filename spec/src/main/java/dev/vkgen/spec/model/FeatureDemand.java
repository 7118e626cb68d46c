package dev.vkgen.spec.model;

import java.util.List;

/**
 * A feature that a device must support if it supports a core version or an extension. Releases say so from 1.3.294 on.
 *
 * @param source the public core version or the extension that demands it
 * @param conditions the ways for the demand to apply: each lists terms that must all hold. A term is a public core
 *     version, an extension, or a feature as {@code Struct::member}. An unconditional demand has one empty way.
 * @param struct the primary name of the struct that holds the features
 * @param oneOf the features of which at least one is supported, so only a list of one promises any
 * @param lifted whether the source takes away the demand of others, as the portability subset does, and makes none
 */
public record FeatureDemand(
        String source, List<List<String>> conditions, String struct, List<String> oneOf, boolean lifted) {
    public FeatureDemand {
        conditions = conditions.stream().map(List::copyOf).toList();
        oneOf = List.copyOf(oneOf);
    }
}
