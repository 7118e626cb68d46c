package dev.vkgen.spec.model;

import java.util.List;

/**
 * A core version or extension that brings something into the API. The registry often names only an extension where
 * the version that it was {@linkplain Extension#promotedTo promoted to} serves as well, so count that as on too.
 *
 * @param name an extension, or a public core version such as {@code VK_VERSION_1_2}
 * @param alongWith further versions and extensions that must all be on as well; alternatives are separate providers
 */
public record Provider(String name, List<String> alongWith) {
    public Provider {
        alongWith = List.copyOf(alongWith);
    }

    public boolean core() {
        return name.startsWith("VK_VERSION_");
    }
}
