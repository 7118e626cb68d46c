package dev.vkgen.spec.locate;

/** Where a release was found. */
public enum Origin {
    /** At a path that the user gave. */
    PATH,
    /** In a folder of {@code VKGEN_SPEC_PATH}. */
    SPEC_PATH,
    /** In the cache of downloads. */
    CACHE,
    /** In the Vulkan SDK or under a system prefix. */
    INSTALLED
}
