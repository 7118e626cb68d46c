package dev.vkgen.runtime.pipeline;

/** The pointers of a graphics pipeline's create info that Vulkan reads only for some pipelines. */
public enum State {
    STAGES("pStages"),
    VERTEX_INPUT("pVertexInputState"),
    INPUT_ASSEMBLY("pInputAssemblyState"),
    TESSELLATION("pTessellationState"),
    VIEWPORT("pViewportState"),
    RASTERIZATION("pRasterizationState"),
    MULTISAMPLE("pMultisampleState"),
    DEPTH_STENCIL("pDepthStencilState"),
    COLOR_BLEND("pColorBlendState");

    public final String member;

    @SuppressWarnings("EnumOrdinal")
    final int index = ordinal();

    State(String member) {
        this.member = member;
    }
}
