package dev.vkgen.runtime.pass;

import dev.vkgen.runtime.support.Catalog;

/** The offsets in the structs that extend a render pass. */
final class Extensions {
    final Shape stencilLayout;
    final int stencilLayoutValue;

    final Shape resolve;
    final int depthResolveMode;
    final int stencilResolveMode;
    final int resolveReference;

    final Shape shadingRate;
    final int shadingRateReference;

    final Shape singleSampled;
    final int singleSampledEnable;
    final int rasterizationSamples;

    final Shape density;
    final int densityReference;

    final Shape tileShading;
    final int tileFlags;
    final int apronWidth;
    final int apronHeight;

    final Shape multiview;
    final Span viewMasks;
    final Span viewOffsets;
    final Span correlationMasks;
    final String viewMasksPath;
    final String viewOffsetsPath;
    final String correlationMasksPath;

    final Shape inputAspects;
    final Span aspectReferences;
    final int aspectSubpass;
    final int aspectInput;
    final int aspectMask;

    final Shape barrier;
    final int srcStageMask;
    final int dstStageMask;

    final Shape externalFormat;
    final int externalFormatValue;

    Extensions(Catalog catalog) {
        stencilLayout = Shape.of(catalog, "VkAttachmentReferenceStencilLayout");
        stencilLayoutValue = stencilLayout.offset("stencilLayout");

        resolve = Shape.of(catalog, "VkSubpassDescriptionDepthStencilResolve");
        depthResolveMode = resolve.offset("depthResolveMode");
        stencilResolveMode = resolve.offset("stencilResolveMode");
        resolveReference = resolve.offset("pDepthStencilResolveAttachment");

        shadingRate = Shape.of(catalog, "VkFragmentShadingRateAttachmentInfo");
        shadingRateReference = shadingRate.offset("pFragmentShadingRateAttachment");

        singleSampled = Shape.of(catalog, "VkMultisampledRenderToSingleSampledInfo");
        singleSampledEnable = singleSampled.offset("multisampledRenderToSingleSampledEnable");
        rasterizationSamples = singleSampled.offset("rasterizationSamples");

        density = Shape.of(catalog, "VkRenderPassFragmentDensityMapCreateInfo");
        densityReference = density.offset("fragmentDensityMapAttachment");

        tileShading = Shape.of(catalog, "VkRenderPassTileShadingCreateInfoQCOM");
        tileFlags = tileShading.offset("flags");
        Shape extent = Shape.of(catalog, "VkExtent2D");
        apronWidth = tileShading.offset("tileApronSize") + extent.offset("width");
        apronHeight = tileShading.offset("tileApronSize") + extent.offset("height");

        multiview = Shape.of(catalog, "VkRenderPassMultiviewCreateInfo");
        viewMasks = Span.of(multiview, "subpassCount", "pViewMasks", Integer.BYTES);
        viewOffsets = Span.of(multiview, "dependencyCount", "pViewOffsets", Integer.BYTES);
        correlationMasks = Span.of(multiview, "correlationMaskCount", "pCorrelationMasks", Integer.BYTES);
        viewMasksPath = multiview.step() + ".pViewMasks";
        viewOffsetsPath = multiview.step() + ".pViewOffsets";
        correlationMasksPath = multiview.step() + ".pCorrelationMasks";

        Shape aspect = Shape.of(catalog, "VkInputAttachmentAspectReference");
        inputAspects = Shape.of(catalog, "VkRenderPassInputAttachmentAspectCreateInfo");
        aspectReferences = Span.of(inputAspects, "aspectReferenceCount", "pAspectReferences", aspect.size());
        aspectSubpass = aspect.offset("subpass");
        aspectInput = aspect.offset("inputAttachmentIndex");
        aspectMask = aspect.offset("aspectMask");

        barrier = Shape.of(catalog, "VkMemoryBarrier2");
        srcStageMask = barrier.offset("srcStageMask");
        dstStageMask = barrier.offset("dstStageMask");

        externalFormat = Shape.of(catalog, "VkExternalFormatANDROID");
        externalFormatValue = externalFormat.offset("externalFormat");
    }
}
