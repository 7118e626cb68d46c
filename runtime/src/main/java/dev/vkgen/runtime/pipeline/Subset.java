package dev.vkgen.runtime.pipeline;

/** The four parts of a graphics pipeline's state, each of which a library may supply. */
public enum Subset {
    VERTEX_INPUT("VERTEX_INPUT_INTERFACE", "vertex input state"),
    PRE_RASTERIZATION("PRE_RASTERIZATION_SHADERS", "pre-rasterization shader state"),
    FRAGMENT_SHADER("FRAGMENT_SHADER", "fragment shader state"),
    FRAGMENT_OUTPUT("FRAGMENT_OUTPUT_INTERFACE", "fragment output interface state");

    /** Its {@code VkGraphicsPipelineLibraryFlagBitsEXT}. */
    final String flag;

    /** For sets of subsets. It is not Vulkan's number. */
    @SuppressWarnings("EnumOrdinal")
    public final int bit = 1 << ordinal();

    @SuppressWarnings("EnumOrdinal")
    final int index = ordinal();

    /** What the specification calls it. */
    public final String words;

    Subset(String name, String words) {
        this.words = words;
        flag = "VK_GRAPHICS_PIPELINE_LIBRARY_" + name + "_BIT";
    }
}
