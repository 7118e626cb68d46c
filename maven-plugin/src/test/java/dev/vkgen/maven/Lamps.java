package dev.vkgen.maven;

import dev.vkgen.spec.testing.TinyRegistry;

/** The made-up releases of the test projects. */
final class Lamps {
    private Lamps() {}

    static TinyRegistry release(String version, String lampMember) {
        return TinyRegistry.release(version)
                .struct("VkLamp", "uint32_t " + lampMember)
                .struct("VkShelf", "uint32_t width")
                .rule("VkLamp", "None-00001", "The lamp ought to please the eye");
    }
}
