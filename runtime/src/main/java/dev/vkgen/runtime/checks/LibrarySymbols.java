package dev.vkgen.runtime.checks;

import dev.vkgen.runtime.context.CheckContext;
import dev.vkgen.runtime.object.ObjectType;
import dev.vkgen.runtime.pipeline.NamedStruct;
import dev.vkgen.runtime.pipeline.NamedStruct.Member;
import dev.vkgen.runtime.pipeline.PipelineSymbols;
import dev.vkgen.runtime.support.Catalog;

/** What the checks of linked pipeline libraries read, looked up once for each catalog. */
final class LibrarySymbols {
    final NamedStruct perView;
    final Member perViewAttributes;
    final Member perViewPositionXOnly;
    final NamedStruct customResolveInfo;
    final Member customResolve;
    final NamedStruct shadingRate;
    final Member fragmentSize;
    final Member combinerOps;
    final long dynamicShadingRate;

    final Member sampleShading;
    final Member minSampleShading;
    final Member sampleMask;
    final Member alphaToCoverage;
    final Member alphaToOne;
    final long dynamicAlphaToCoverage;
    final long dynamicAlphaToOne;
    final long dynamicSampleMask;

    final long descriptorHeapFlag;
    final long optimizationFlag;
    final long independentSets;
    final long fragmentStage;
    final long preRasterizationStages;
    final ObjectType layoutType;
    final ObjectType setLayoutType;
    final Member layout;
    final Member layoutFlags;
    final Member setLayouts;
    final Member pushConstants;
    final Member rangeStages;
    final Member rangeOffset;
    final Member rangeSize;
    final Member setFlags;
    final Member bindings;
    final Member bindingNumber;
    final Member descriptorType;
    final Member descriptorCount;
    final Member bindingStages;
    final Member immutableSamplers;

    private LibrarySymbols(Catalog catalog) {
        PipelineSymbols names = PipelineSymbols.of(catalog);
        perView = new NamedStruct(catalog, "VkMultiviewPerViewAttributesInfoNVX");
        perViewAttributes = perView.member("perViewAttributes");
        perViewPositionXOnly = perView.member("perViewAttributesPositionXOnly");
        customResolveInfo = new NamedStruct(catalog, "VkCustomResolveCreateInfo");
        customResolve = customResolveInfo.member("customResolve");
        shadingRate = new NamedStruct(catalog, "VkPipelineFragmentShadingRateStateCreateInfo");
        fragmentSize = shadingRate.member("fragmentSize");
        combinerOps = shadingRate.member("combinerOps");
        dynamicShadingRate = names.dynamicState("FRAGMENT_SHADING_RATE");

        NamedStruct multisample = new NamedStruct(catalog, "VkPipelineMultisampleStateCreateInfo");
        sampleShading = multisample.member("sampleShadingEnable");
        minSampleShading = multisample.member("minSampleShading");
        sampleMask = multisample.member("pSampleMask");
        alphaToCoverage = multisample.member("alphaToCoverageEnable");
        alphaToOne = multisample.member("alphaToOneEnable");
        dynamicAlphaToCoverage = names.dynamicState("ALPHA_TO_COVERAGE_ENABLE");
        dynamicAlphaToOne = names.dynamicState("ALPHA_TO_ONE_ENABLE");
        dynamicSampleMask = names.dynamicState("SAMPLE_MASK");

        descriptorHeapFlag = names.flag("DESCRIPTOR_HEAP_BIT");
        optimizationFlag = names.flag("LINK_TIME_OPTIMIZATION_BIT");
        independentSets = NamedStruct.bits(
                catalog, "VkPipelineLayoutCreateFlagBits", "VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT");
        fragmentStage = names.stages("FRAGMENT_BIT");
        preRasterizationStages =
                names.vertexStage | names.tessellationStages | names.meshStages | names.stages("GEOMETRY_BIT");
        layoutType = ObjectType.of(catalog, "VkPipelineLayout");
        setLayoutType = ObjectType.of(catalog, "VkDescriptorSetLayout");
        layout = names.createInfo.member("layout");
        NamedStruct layoutInfo = new NamedStruct(catalog, "VkPipelineLayoutCreateInfo");
        layoutFlags = layoutInfo.member("flags");
        setLayouts = layoutInfo.member("pSetLayouts");
        pushConstants = layoutInfo.member("pPushConstantRanges");
        NamedStruct range = new NamedStruct(catalog, "VkPushConstantRange");
        rangeStages = range.member("stageFlags");
        rangeOffset = range.member("offset");
        rangeSize = range.member("size");
        NamedStruct setInfo = new NamedStruct(catalog, "VkDescriptorSetLayoutCreateInfo");
        setFlags = setInfo.member("flags");
        bindings = setInfo.member("pBindings");
        NamedStruct binding = new NamedStruct(catalog, "VkDescriptorSetLayoutBinding");
        bindingNumber = binding.member("binding");
        descriptorType = binding.member("descriptorType");
        descriptorCount = binding.member("descriptorCount");
        bindingStages = binding.member("stageFlags");
        immutableSamplers = binding.member("pImmutableSamplers");
    }

    static LibrarySymbols of(CheckContext context) {
        Catalog catalog = context.frame().type().catalog();
        LibrarySymbols known = catalog.kept(LibrarySymbols.class);
        return known != null ? known : catalog.keep(LibrarySymbols.class, new LibrarySymbols(catalog));
    }
}
