package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.support.Catalog;

/** The offsets in the structs that extend a render pass. */
final class ChainedStructOffsets {
    final MemberOffsets stencilLayout;
    final int stencilLayoutValue;
    final MemberOffsets describedStencil;
    final int stencilInitialLayout;
    final int stencilFinalLayout;

    final MemberOffsets resolve;
    final int depthResolveMode;
    final int stencilResolveMode;
    final int resolveReference;

    final MemberOffsets shadingRate;
    final int shadingRateReference;
    final int texelWidth;
    final int texelHeight;

    final MemberOffsets singleSampled;
    final int singleSampledEnable;
    final int rasterizationSamples;

    final MemberOffsets density;
    final int densityReference;

    final MemberOffsets tileShading;
    final int tileFlags;
    final int apronWidth;
    final int apronHeight;

    final MemberOffsets multiview;
    final Span viewMasks;
    final Span viewOffsets;
    final Span correlationMasks;
    final String viewMasksPath;
    final String viewOffsetsPath;
    final String correlationMasksPath;

    final MemberOffsets inputAspects;
    final Span aspectReferences;
    final int aspectSubpass;
    final int aspectInput;
    final int aspectMask;

    final MemberOffsets barrier;
    final int srcStageMask;
    final int dstStageMask;
    final int srcAccessMask;
    final int dstAccessMask;

    final MemberOffsets externalFormat;
    final int externalFormatValue;

    ChainedStructOffsets(Catalog catalog) {
        stencilLayout = MemberOffsets.of(catalog, "VkAttachmentReferenceStencilLayout");
        stencilLayoutValue = stencilLayout.offset("stencilLayout");

        describedStencil = MemberOffsets.of(catalog, "VkAttachmentDescriptionStencilLayout");
        stencilInitialLayout = describedStencil.offset("stencilInitialLayout");
        stencilFinalLayout = describedStencil.offset("stencilFinalLayout");

        resolve = MemberOffsets.of(catalog, "VkSubpassDescriptionDepthStencilResolve");
        depthResolveMode = resolve.offset("depthResolveMode");
        stencilResolveMode = resolve.offset("stencilResolveMode");
        resolveReference = resolve.offset("pDepthStencilResolveAttachment");

        shadingRate = MemberOffsets.of(catalog, "VkFragmentShadingRateAttachmentInfo");
        texelWidth = shadingRate.offset("shadingRateAttachmentTexelSize", "width");
        texelHeight = shadingRate.offset("shadingRateAttachmentTexelSize", "height");
        shadingRateReference = shadingRate.offset("pFragmentShadingRateAttachment");

        singleSampled = MemberOffsets.of(catalog, "VkMultisampledRenderToSingleSampledInfo");
        singleSampledEnable = singleSampled.offset("multisampledRenderToSingleSampledEnable");
        rasterizationSamples = singleSampled.offset("rasterizationSamples");

        density = MemberOffsets.of(catalog, "VkRenderPassFragmentDensityMapCreateInfo");
        densityReference = density.offset("fragmentDensityMapAttachment");

        tileShading = MemberOffsets.of(catalog, "VkRenderPassTileShadingCreateInfoQCOM");
        tileFlags = tileShading.offset("flags");
        apronWidth = tileShading.offset("tileApronSize", "width");
        apronHeight = tileShading.offset("tileApronSize", "height");

        multiview = MemberOffsets.of(catalog, "VkRenderPassMultiviewCreateInfo");
        viewMasks = Span.of(multiview, "subpassCount", "pViewMasks", Integer.BYTES);
        viewOffsets = Span.of(multiview, "dependencyCount", "pViewOffsets", Integer.BYTES);
        correlationMasks = Span.of(multiview, "correlationMaskCount", "pCorrelationMasks", Integer.BYTES);
        viewMasksPath = multiview.step() + ".pViewMasks";
        viewOffsetsPath = multiview.step() + ".pViewOffsets";
        correlationMasksPath = multiview.step() + ".pCorrelationMasks";

        MemberOffsets aspect = MemberOffsets.of(catalog, "VkInputAttachmentAspectReference");
        inputAspects = MemberOffsets.of(catalog, "VkRenderPassInputAttachmentAspectCreateInfo");
        aspectReferences = Span.of(inputAspects, "aspectReferenceCount", "pAspectReferences", aspect.size());
        aspectSubpass = aspect.offset("subpass");
        aspectInput = aspect.offset("inputAttachmentIndex");
        aspectMask = aspect.offset("aspectMask");

        barrier = MemberOffsets.of(catalog, "VkMemoryBarrier2");
        srcStageMask = barrier.offset("srcStageMask");
        dstStageMask = barrier.offset("dstStageMask");
        srcAccessMask = barrier.offset("srcAccessMask");
        dstAccessMask = barrier.offset("dstAccessMask");

        externalFormat = MemberOffsets.of(catalog, "VkExternalFormatANDROID");
        externalFormatValue = externalFormat.offset("externalFormat");
    }
}
