package dev.vkgen.runtime.pipeline;

import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.pipeline.NamedStruct.Member;
import dev.vkgen.runtime.support.Catalog;
import dev.vkgen.runtime.support.Field;
import dev.vkgen.runtime.support.StructType;

/** The structs, members and constants by which a graphics pipeline is read, looked up once for each catalog. */
public final class PipelineSymbols {
    public final Catalog catalog;
    public final NamedStruct createInfo;
    public final NamedStruct renderingInfo;
    public final NamedStruct libraryInfo;
    public final NamedStruct subsetInfo;
    public final long formatUndefined;
    public final long vertexStage;
    public final long tessellationStages;
    public final long meshStages;
    public final long libraryFlag;
    public final long dynamicTopology;

    final NamedStruct flagsInfo;
    final ObjectType pipelineType;
    final ObjectType renderPassType;
    final Member flags;
    final Member wideFlags;
    final Member subsetFlags;
    final long[] subsetBits = new long[Subset.values().length];
    final Member libraries;
    final Member[] states = new Member[State.values().length];
    final Member stage;
    final Member dynamicState;
    final Member dynamicStates;
    final Member discardEnable;
    final Member samples;
    final Member renderPass;
    final Member subpass;
    final Member viewMask;
    final Member colorCount;
    final Member colorFormats;
    final Member depthFormat;
    final Member stencilFormat;
    final long dynamicDiscard;
    final long dynamicVertexInput;
    final long dynamicSamples;

    private PipelineSymbols(Catalog catalog) {
        this.catalog = catalog;
        createInfo = new NamedStruct(catalog, "VkGraphicsPipelineCreateInfo");
        renderingInfo = new NamedStruct(catalog, "VkPipelineRenderingCreateInfo");
        libraryInfo = new NamedStruct(catalog, "VkPipelineLibraryCreateInfo");
        subsetInfo = new NamedStruct(catalog, "VkGraphicsPipelineLibraryCreateInfo");
        flagsInfo = new NamedStruct(catalog, "VkPipelineCreateFlags2CreateInfo");
        pipelineType = ObjectType.of(catalog, "VkPipeline");
        renderPassType = ObjectType.of(catalog, "VkRenderPass");

        flags = createInfo.member("flags");
        wideFlags = flagsInfo.member("flags");
        subsetFlags = subsetInfo.member("flags");
        for (Subset subset : Subset.values()) {
            subsetBits[subset.index] = NamedStruct.bits(catalog, "VkGraphicsPipelineLibraryFlagBits", subset.flag);
        }
        libraries = libraryInfo.member("pLibraries");
        for (State state : State.values()) {
            states[state.index] = createInfo.member(state.member);
        }
        stage = new NamedStruct(catalog, "VkPipelineShaderStageCreateInfo").member("stage");
        dynamicState = createInfo.member("pDynamicState");
        dynamicStates = new NamedStruct(catalog, "VkPipelineDynamicStateCreateInfo").member("pDynamicStates");
        discardEnable =
                new NamedStruct(catalog, "VkPipelineRasterizationStateCreateInfo").member("rasterizerDiscardEnable");
        samples = new NamedStruct(catalog, "VkPipelineMultisampleStateCreateInfo").member("rasterizationSamples");
        renderPass = createInfo.member("renderPass");
        subpass = createInfo.member("subpass");
        viewMask = renderingInfo.member("viewMask");
        colorCount = renderingInfo.member("colorAttachmentCount");
        colorFormats = renderingInfo.member("pColorAttachmentFormats");
        depthFormat = renderingInfo.member("depthAttachmentFormat");
        stencilFormat = renderingInfo.member("stencilAttachmentFormat");

        formatUndefined = NamedStruct.constant(catalog, "VkFormat", "VK_FORMAT_UNDEFINED");
        vertexStage = stages("VERTEX_BIT");
        tessellationStages = stages("TESSELLATION_CONTROL_BIT", "TESSELLATION_EVALUATION_BIT");
        meshStages = stages("TASK_BIT_NV", "MESH_BIT_NV");
        libraryFlag = flag("LIBRARY_BIT");
        dynamicTopology = dynamicState("PRIMITIVE_TOPOLOGY");
        dynamicDiscard = dynamicState("RASTERIZER_DISCARD_ENABLE");
        dynamicVertexInput = dynamicState("VERTEX_INPUT");
        dynamicSamples = dynamicState("RASTERIZATION_SAMPLES");
    }

    public static PipelineSymbols of(Catalog catalog) {
        PipelineSymbols known = catalog.kept(PipelineSymbols.class);
        return known != null ? known : catalog.keep(PipelineSymbols.class, new PipelineSymbols(catalog));
    }

    /** The flags in the create info of a pipeline of any kind. */
    public long flagsOf(StructType type, long info) {
        Field own = type.field("flags");
        return effectiveFlags(info, own == null ? 0 : own.read(info));
    }

    long effectiveFlags(long info, long own) {
        long chained = flagsInfo.chainedTo(info);
        return chained != 0 ? wideFlags.in(chained) : own;
    }

    /** A {@code VkDynamicState} by the rest of its name. */
    public long dynamicState(String name) {
        return NamedStruct.constant(catalog, "VkDynamicState", "VK_DYNAMIC_STATE_" + name);
    }

    /** A flag of pipelines, by the rest of its name. Both sets of them agree on the bits that they share. */
    public long flag(String name) {
        return NamedStruct.bits(catalog, "VkPipelineCreateFlagBits", "VK_PIPELINE_CREATE_" + name)
                | NamedStruct.bits(catalog, "VkPipelineCreateFlagBits2", "VK_PIPELINE_CREATE_2_" + name);
    }

    /** Shader stages by the rest of their names. */
    public long stages(String... names) {
        long stages = 0;
        for (String name : names) {
            stages |= NamedStruct.bits(catalog, "VkShaderStageFlagBits", "VK_SHADER_STAGE_" + name);
        }
        return stages;
    }
}
