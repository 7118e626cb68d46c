package dev.vkgen.runtime.use;

import static dev.vkgen.runtime.pipeline.Subset.FRAGMENT_OUTPUT;
import static dev.vkgen.runtime.pipeline.Subset.FRAGMENT_SHADER;
import static dev.vkgen.runtime.pipeline.Subset.PRE_RASTERIZATION;
import static dev.vkgen.runtime.use.Condition.ALWAYS;
import static dev.vkgen.runtime.use.Condition.NEVER;
import static dev.vkgen.runtime.use.Condition.UNTOLD;

import dev.vkgen.runtime.EnumTable;
import dev.vkgen.runtime.pipeline.Answer;
import dev.vkgen.runtime.pipeline.GraphicsPipeline;
import dev.vkgen.runtime.pipeline.NamedStruct;
import dev.vkgen.runtime.pipeline.PipelineSymbols;
import dev.vkgen.runtime.pipeline.State;
import dev.vkgen.runtime.pipeline.Subset;
import dev.vkgen.runtime.predicate.Capability;
import dev.vkgen.runtime.table.Table;
import java.util.List;
import java.util.function.Function;

/** When the members that describe a graphics pipeline are used: by its state subsets and its dynamic state. */
final class PipelineMembers {
    /** Rows of a struct, a dynamic state, and the members that it takes the place of; {@code *} is all of them. */
    private static final String REPLACED_BY_DYNAMIC_STATE = """
            VkVertexInputBindingDescription VERTEX_INPUT_BINDING_STRIDE stride
            VkPipelineInputAssemblyStateCreateInfo PRIMITIVE_RESTART_ENABLE primitiveRestartEnable
            VkPipelineTessellationStateCreateInfo PATCH_CONTROL_POINTS patchControlPoints
            VkPipelineTessellationDomainOriginStateCreateInfo TESSELLATION_DOMAIN_ORIGIN domainOrigin
            VkPipelineViewportStateCreateInfo VIEWPORT pViewports
            VkPipelineViewportStateCreateInfo VIEWPORT_WITH_COUNT pViewports
            VkPipelineViewportStateCreateInfo SCISSOR pScissors
            VkPipelineViewportStateCreateInfo SCISSOR_WITH_COUNT pScissors
            VkPipelineViewportWScalingStateCreateInfoNV VIEWPORT_W_SCALING_NV pViewportWScalings
            VkPipelineViewportWScalingStateCreateInfoNV VIEWPORT_W_SCALING_ENABLE_NV viewportWScalingEnable
            VkPipelineViewportSwizzleStateCreateInfoNV VIEWPORT_SWIZZLE_NV viewportCount pViewportSwizzles
            VkPipelineViewportExclusiveScissorStateCreateInfoNV EXCLUSIVE_SCISSOR_NV pExclusiveScissors
            VkPipelineViewportShadingRateImageStateCreateInfoNV VIEWPORT_SHADING_RATE_PALETTE_NV pShadingRatePalettes
            VkPipelineViewportShadingRateImageStateCreateInfoNV SHADING_RATE_IMAGE_ENABLE_NV shadingRateImageEnable
            VkPipelineViewportCoarseSampleOrderStateCreateInfoNV VIEWPORT_COARSE_SAMPLE_ORDER_NV *
            VkPipelineViewportDepthClipControlCreateInfo DEPTH_CLIP_NEGATIVE_ONE_TO_ONE negativeOneToOne
            VkPipelineViewportDepthClampControlCreateInfo DEPTH_CLAMP_RANGE *
            VkPipelineDiscardRectangleStateCreateInfo DISCARD_RECTANGLE pDiscardRectangles
            VkPipelineDiscardRectangleStateCreateInfo DISCARD_RECTANGLE_MODE discardRectangleMode
            VkPipelineRasterizationStateCreateInfo LINE_WIDTH lineWidth
            VkPipelineRasterizationStateCreateInfo DEPTH_BIAS depthBiasConstantFactor depthBiasClamp depthBiasSlopeFactor
            VkPipelineRasterizationStateCreateInfo DEPTH_BIAS_ENABLE depthBiasEnable
            VkPipelineRasterizationStateCreateInfo CULL_MODE cullMode
            VkPipelineRasterizationStateCreateInfo FRONT_FACE frontFace
            VkPipelineRasterizationStateCreateInfo RASTERIZER_DISCARD_ENABLE rasterizerDiscardEnable
            VkPipelineRasterizationStateCreateInfo DEPTH_CLAMP_ENABLE depthClampEnable
            VkPipelineRasterizationStateCreateInfo POLYGON_MODE polygonMode
            VkDepthBiasRepresentationInfo DEPTH_BIAS *
            VkPipelineRasterizationLineStateCreateInfo LINE_STIPPLE lineStippleFactor lineStipplePattern
            VkPipelineRasterizationLineStateCreateInfo LINE_STIPPLE_ENABLE stippledLineEnable
            VkPipelineRasterizationLineStateCreateInfo LINE_RASTERIZATION_MODE lineRasterizationMode
            VkPipelineRasterizationStateStreamCreateInfo RASTERIZATION_STREAM rasterizationStream
            VkPipelineRasterizationConservativeStateCreateInfo CONSERVATIVE_RASTERIZATION_MODE conservativeRasterizationMode
            VkPipelineRasterizationConservativeStateCreateInfo EXTRA_PRIMITIVE_OVERESTIMATION_SIZE extraPrimitiveOverestimationSize
            VkPipelineRasterizationDepthClipStateCreateInfo DEPTH_CLIP_ENABLE depthClipEnable
            VkPipelineRasterizationProvokingVertexStateCreateInfo PROVOKING_VERTEX_MODE provokingVertexMode
            VkPipelineMultisampleStateCreateInfo RASTERIZATION_SAMPLES rasterizationSamples
            VkPipelineMultisampleStateCreateInfo SAMPLE_MASK pSampleMask
            VkPipelineMultisampleStateCreateInfo ALPHA_TO_COVERAGE_ENABLE alphaToCoverageEnable
            VkPipelineMultisampleStateCreateInfo ALPHA_TO_ONE_ENABLE alphaToOneEnable
            VkPipelineSampleLocationsStateCreateInfo SAMPLE_LOCATIONS sampleLocationsInfo
            VkPipelineSampleLocationsStateCreateInfo SAMPLE_LOCATIONS_ENABLE sampleLocationsEnable
            VkPipelineCoverageToColorStateCreateInfoNV COVERAGE_TO_COLOR_ENABLE_NV coverageToColorEnable
            VkPipelineCoverageToColorStateCreateInfoNV COVERAGE_TO_COLOR_LOCATION_NV coverageToColorLocation
            VkPipelineCoverageModulationStateCreateInfoNV COVERAGE_MODULATION_MODE_NV coverageModulationMode
            VkPipelineCoverageModulationStateCreateInfoNV COVERAGE_MODULATION_TABLE_ENABLE_NV coverageModulationTableEnable
            VkPipelineCoverageModulationStateCreateInfoNV COVERAGE_MODULATION_TABLE_NV coverageModulationTableCount pCoverageModulationTable
            VkPipelineCoverageReductionStateCreateInfoNV COVERAGE_REDUCTION_MODE_NV coverageReductionMode
            VkPipelineFragmentShadingRateStateCreateInfo FRAGMENT_SHADING_RATE *
            VkPipelineFragmentShadingRateEnumStateCreateInfoNV FRAGMENT_SHADING_RATE *
            VkPipelineRepresentativeFragmentTestStateCreateInfoNV REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV *
            VkPipelineDepthStencilStateCreateInfo DEPTH_TEST_ENABLE depthTestEnable
            VkPipelineDepthStencilStateCreateInfo DEPTH_WRITE_ENABLE depthWriteEnable
            VkPipelineDepthStencilStateCreateInfo DEPTH_COMPARE_OP depthCompareOp
            VkPipelineDepthStencilStateCreateInfo DEPTH_BOUNDS_TEST_ENABLE depthBoundsTestEnable
            VkPipelineDepthStencilStateCreateInfo DEPTH_BOUNDS minDepthBounds maxDepthBounds
            VkPipelineDepthStencilStateCreateInfo STENCIL_TEST_ENABLE stencilTestEnable
            VkStencilOpState STENCIL_OP failOp passOp depthFailOp compareOp
            VkPipelineColorBlendStateCreateInfo LOGIC_OP_ENABLE logicOpEnable
            VkPipelineColorBlendStateCreateInfo LOGIC_OP logicOp
            VkPipelineColorBlendAttachmentState COLOR_BLEND_ENABLE blendEnable
            VkPipelineColorBlendAttachmentState COLOR_BLEND_EQUATION srcColorBlendFactor dstColorBlendFactor colorBlendOp
            VkPipelineColorBlendAttachmentState COLOR_BLEND_EQUATION srcAlphaBlendFactor dstAlphaBlendFactor alphaBlendOp
            VkPipelineColorBlendAttachmentState COLOR_BLEND_ADVANCED colorBlendOp
            VkPipelineColorBlendAttachmentState COLOR_WRITE_MASK colorWriteMask
            VkPipelineColorBlendAdvancedStateCreateInfo COLOR_BLEND_ADVANCED *
            VkPipelineColorWriteCreateInfo COLOR_WRITE_ENABLE pColorWriteEnables
            """;

    private static final String PIPELINE = "the pipeline around it, with its render pass and libraries";

    private PipelineMembers() {}

    static void describe(String name, MemberConditions members) {
        for (int at = 0; (at = REPLACED_BY_DYNAMIC_STATE.indexOf(name + " ", at)) >= 0; at++) {
            String row = REPLACED_BY_DYNAMIC_STATE.substring(at, REPLACED_BY_DYNAMIC_STATE.indexOf('\n', at));
            List<String> cells = Table.items(row, ' ');
            Condition fixed = isDynamic(members, cells.get(1)).not();
            if (cells.get(2).equals("*")) {
                members.allUsedIf(fixed).needs(PIPELINE);
            } else {
                members.usedIf(fixed, cells.subList(2, cells.size()).toArray(String[]::new))
                        .needs(PIPELINE);
            }
        }
        describeSubsets(name, members);
        describeSwitches(name, members);
    }

    private static void describeSubsets(String name, MemberConditions members) {
        switch (name) {
            case "VkGraphicsPipelineCreateInfo" -> describeCreateInfo(members);
            case "VkPipelineRenderingCreateInfo" ->
                members.allUsedIf(withoutRenderPass(UNTOLD, PRE_RASTERIZATION, FRAGMENT_SHADER, FRAGMENT_OUTPUT))
                        .allUsedIf(withoutRenderPass(UNTOLD, FRAGMENT_OUTPUT), "viewMask")
                        .usedIf(withoutRenderPass(UNTOLD, PRE_RASTERIZATION, FRAGMENT_SHADER), "viewMask")
                        .needs(PIPELINE);
            case "VkAttachmentSampleCountInfoAMD" ->
                members.allUsedIf(withoutRenderPass(inInheritance(members, UNTOLD), FRAGMENT_OUTPUT))
                        .needs(PIPELINE);
            case "VkCustomResolveCreateInfo" -> {
                Condition elsewhere =
                        members.within("VkShaderCreateInfo", shader -> NEVER, inInheritance(members, UNTOLD));
                members.allUsedIf(withoutRenderPass(elsewhere, FRAGMENT_OUTPUT), "customResolve")
                        .usedIf(withoutRenderPass(ALWAYS, FRAGMENT_SHADER, FRAGMENT_OUTPUT), "customResolve")
                        .needs(PIPELINE);
            }
            case "VkRenderingAttachmentLocationInfo" ->
                members.allUsedIf(withoutRenderPass(ALWAYS, FRAGMENT_OUTPUT)).needs(PIPELINE);
            case "VkRenderingInputAttachmentIndexInfo" ->
                members.allUsedIf(withoutRenderPass(ALWAYS, FRAGMENT_SHADER)).needs(PIPELINE);
            case "VkPipelineDiscardRectangleStateCreateInfo" -> members.allUsedIf(requires(PRE_RASTERIZATION));
            case "VkPipelineFragmentShadingRateStateCreateInfo" ->
                members.allUsedIf(requires(PRE_RASTERIZATION, FRAGMENT_SHADER));
            case "VkPipelineFragmentShadingRateEnumStateCreateInfoNV",
                    "VkPipelineRepresentativeFragmentTestStateCreateInfoNV" ->
                members.allUsedIf(requires(FRAGMENT_SHADER));
            case "VkGraphicsShaderGroupCreateInfoNV" -> describeGroup(members);
            default -> {}
        }
    }

    /** Members that another member of their struct turns on. */
    private static void describeSwitches(String name, MemberConditions members) {
        switch (name) {
            case "VkPipelineColorBlendStateCreateInfo" -> {
                Capability coherent = new Capability(members.catalog, "advancedBlendCoherentOperations");
                Condition advanced = (context, struct) -> Answer.of(coherent.isOn(context));
                Condition replaced = isDynamic(members, "COLOR_BLEND_ENABLE")
                        .and(isDynamic(members, "COLOR_BLEND_EQUATION"))
                        .and(isDynamic(members, "COLOR_WRITE_MASK"))
                        .and(isDynamic(members, "COLOR_BLEND_ADVANCED").or(advanced.not()));
                members.usedIf(replaced.not(), "attachmentCount", "pAttachments");
            }
            case "VkPipelineSampleLocationsStateCreateInfo" ->
                switched(members, "sampleLocationsEnable", "SAMPLE_LOCATIONS_ENABLE", "sampleLocationsInfo");
            case "VkPipelineViewportWScalingStateCreateInfoNV" ->
                members.usedIf(members.isSet("viewportWScalingEnable"), "pViewportWScalings");
            case "VkPipelineCoverageModulationStateCreateInfoNV" ->
                members.usedIf(members.isSet("coverageModulationTableEnable"), "pCoverageModulationTable");
            case "VkPipelineRasterizationLineStateCreateInfo" ->
                switched(
                        members,
                        "stippledLineEnable",
                        "LINE_STIPPLE_ENABLE",
                        "lineStippleFactor",
                        "lineStipplePattern");
            case "VkPipelineRasterizationConservativeStateCreateInfo" ->
                members.usedIf(
                        members.is(
                                        "conservativeRasterizationMode",
                                        "VkConservativeRasterizationMode",
                                        "VK_CONSERVATIVE_RASTERIZATION_MODE_OVERESTIMATE")
                                .or(isDynamic(members, "CONSERVATIVE_RASTERIZATION_MODE")),
                        "extraPrimitiveOverestimationSize");
            case "VkPipelineShaderStageCreateInfo" ->
                members.usedIf(hasBinaries(members).not(), "module");
            case "VkShaderModuleCreateInfo",
                    "VkPipelineShaderStageModuleIdentifierCreateInfo",
                    "VkShaderDescriptorSetAndBindingMappingInfo" ->
                members.allUsedIf(hasBinaries(members).not());
            default -> {}
        }
    }

    private static void describeCreateInfo(MemberConditions members) {
        for (State state : State.values()) {
            members.usedIf(
                    (context, struct) -> GraphicsPipeline.at(context, struct).reads(state), state.member);
        }
        Condition rendered = (context, struct) ->
                requiresAny(GraphicsPipeline.at(context, struct), PRE_RASTERIZATION, FRAGMENT_SHADER, FRAGMENT_OUTPUT);
        members.usedIf(rendered, "renderPass", "subpass").needs("the pipeline's render pass and libraries");
    }

    private static void describeGroup(MemberConditions group) {
        PipelineSymbols names = PipelineSymbols.of(group.catalog);
        group.usedIf(
                        hasStage(group, names.vertexStage)
                                .and(isDynamic(group, "VERTEX_INPUT").not()),
                        "pVertexInputState")
                .usedIf(hasStage(group, names.tessellationStages), "pTessellationState")
                .needs(PIPELINE);
    }

    private static Condition hasStage(MemberConditions group, long anyOf) {
        NamedStruct.Member stages = new NamedStruct(group.catalog, group.owner.name()).member("pStages");
        NamedStruct.Member stage = new NamedStruct(group.catalog, "VkPipelineShaderStageCreateInfo").member("stage");
        return (context, struct) -> {
            long found = 0;
            for (int i = 0; i < stages.length(struct); i++) {
                found |= stage.in(stages.element(struct, i));
            }
            return Answer.of((found & anyOf) != 0);
        };
    }

    private static void switched(MemberConditions members, String enable, String dynamicEnable, String... used) {
        members.usedIf(members.isSet(enable).or(isDynamic(members, dynamicEnable)), used);
    }

    /** A pipeline of any kind that is made of binaries ignores its shaders. */
    private static Condition hasBinaries(MemberConditions members) {
        NamedStruct info = new NamedStruct(members.catalog, "VkPipelineBinaryInfo");
        NamedStruct.Member count = info.member("binaryCount");
        Condition binaries = (context, struct) -> Answer.of(count.in(info.chainedTo(struct)) != 0);
        Condition found = NEVER;
        for (String kind : List.of("RayTracing", "Compute", "Graphics")) {
            found = members.within("Vk" + kind + "PipelineCreateInfo", pipeline -> binaries, found);
        }
        return found;
    }

    /** Where a state struct stands alone, a state may be dynamic if the device has anything that provides it. */
    private static Condition isDynamic(MemberConditions members, String name) {
        EnumTable.Entry state = NamedStruct.entry(members.catalog, "VkDynamicState", "VK_DYNAMIC_STATE_" + name)
                .orElse(null);
        if (state == null) {
            // A selection without the enum has no pipeline either.
            return members.catalog.enumTable("VkDynamicState") == null ? UNTOLD : NEVER;
        }
        Condition alone = (context, struct) -> {
            boolean provided = state.providers().isEmpty();
            for (String provider : state.providers()) {
                provided |= context.deviceState().provides(provider);
            }
            return provided ? Answer.UNKNOWN : Answer.NO;
        };
        return inPipeline(pipeline -> pipeline.isDynamic(state.value()), alone);
    }

    private static Condition requires(Subset... anyOf) {
        return inPipeline(pipeline -> requiresAny(pipeline, anyOf), ALWAYS);
    }

    private static Condition withoutRenderPass(Condition elsewhere, Subset... anyOf) {
        return inPipeline(
                pipeline -> pipeline.attachments.renderPass != 0 ? Answer.NO : requiresAny(pipeline, anyOf), elsewhere);
    }

    private static Condition inInheritance(MemberConditions members, Condition otherwise) {
        return members.within("VkCommandBufferInheritanceInfo", info -> ALWAYS, otherwise);
    }

    private static Answer requiresAny(GraphicsPipeline pipeline, Subset... anyOf) {
        Answer any = Answer.NO;
        for (Subset subset : anyOf) {
            any = any.or(pipeline.requires(subset));
        }
        return any;
    }

    private static Condition inPipeline(Function<GraphicsPipeline, Answer> question, Condition elsewhere) {
        return (context, struct) -> {
            GraphicsPipeline pipeline = GraphicsPipeline.enclosing(context);
            return pipeline == null ? elsewhere.in(context, struct) : question.apply(pipeline);
        };
    }
}
