package dev.vkgen.spec.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the registry says of an {@link Extension} besides its types and its promotion.
 *
 * @param instance whether it is enabled on an instance, and not on a device
 * @param nameConstants the constant that holds its name, as {@code VK_KHR_SURFACE_EXTENSION_NAME}, then its aliases
 * @param specVersionConstants the constant that holds its revision, then its aliases
 * @param specVersion its revision; 0 if the registry gives none
 * @param dependencies the ways to meet its needs: each lists the core versions and extensions that must all be on. One
 *     that needs nothing has one empty way.
 * @param deprecated whether it is deprecated, with or without a {@linkplain Extension#deprecatedBy successor}
 * @param obsolete whether it conflicts with newer versions or extensions, with or without a successor
 * @param obsoletedBy the public core version or the extension that made it obsolete
 */
public record ExtensionDetails(
        String name,
        boolean instance,
        List<String> nameConstants,
        List<String> specVersionConstants,
        int specVersion,
        List<List<String>> dependencies,
        boolean deprecated,
        boolean obsolete,
        @Nullable String obsoletedBy) {
    public ExtensionDetails {
        nameConstants = List.copyOf(nameConstants);
        specVersionConstants = List.copyOf(specVersionConstants);
        dependencies = dependencies.stream().map(List::copyOf).toList();
    }
}
