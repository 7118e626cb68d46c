package dev.vkgen.runtime;

/** A typed Vulkan handle. Every generated handle is one. */
public interface Handle {
    /** The number that Vulkan gave it; 0 for {@code VK_NULL_HANDLE}. */
    long handle();
}
