package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Span;
import dev.vkgen.runtime.support.Catalog;

/** The offsets in the structs of dynamic rendering. */
final class RenderingOffsets {
    final MemberOffsets info;
    final int flags;
    final int renderArea;
    final int layerCount;
    final int viewMask;
    final Span colors;
    final int depth;
    final int stencil;

    final int imageView;
    final int imageLayout;
    final int resolveMode;
    final int resolveImageView;
    final int resolveImageLayout;
    final int loadOp;
    final int storeOp;
    final MemberOffsets flagged;
    final int attachmentFlags;
    final MemberOffsets feedbackLoop;
    final int feedbackLoopEnable;

    final MemberOffsets singleSampled;
    final int singleSampledEnable;
    final int rasterizationSamples;
    final MemberOffsets density;
    final int densityView;
    final String densityStep;
    final MemberOffsets shadingRate;
    final int shadingRateView;
    final int texelWidth;
    final int texelHeight;
    final String shadingRateStep;
    final MemberOffsets tiles;
    final int tileFlags;
    final int apronWidth;
    final int apronHeight;

    final MemberOffsets locationInfo;
    final Span locations;
    final MemberOffsets indexInfo;
    final Span inputIndices;
    final int depthInputIndex;
    final int stencilInputIndex;

    RenderingOffsets(Catalog catalog) {
        info = MemberOffsets.of(catalog, "VkRenderingInfo");
        flags = info.offset("flags");
        renderArea = info.offset("renderArea");
        layerCount = info.offset("layerCount");
        viewMask = info.offset("viewMask");
        colors = info.span("colorAttachmentCount", "pColorAttachments");
        depth = info.offset("pDepthAttachment");
        stencil = info.offset("pStencilAttachment");

        MemberOffsets attachment = MemberOffsets.of(catalog, "VkRenderingAttachmentInfo");
        imageView = attachment.offset("imageView");
        imageLayout = attachment.offset("imageLayout");
        resolveMode = attachment.offset("resolveMode");
        resolveImageView = attachment.offset("resolveImageView");
        resolveImageLayout = attachment.offset("resolveImageLayout");
        loadOp = attachment.offset("loadOp");
        storeOp = attachment.offset("storeOp");
        flagged = MemberOffsets.of(catalog, "VkRenderingAttachmentFlagsInfo");
        attachmentFlags = flagged.offset("flags");
        feedbackLoop = MemberOffsets.of(catalog, "VkAttachmentFeedbackLoopInfo");
        feedbackLoopEnable = feedbackLoop.offset("feedbackLoopEnable");

        singleSampled = MemberOffsets.of(catalog, "VkMultisampledRenderToSingleSampledInfo");
        singleSampledEnable = singleSampled.offset("multisampledRenderToSingleSampledEnable");
        rasterizationSamples = singleSampled.offset("rasterizationSamples");
        density = MemberOffsets.of(catalog, "VkRenderingFragmentDensityMapAttachmentInfo");
        densityView = density.offset("imageView");
        densityStep = density.step();
        shadingRate = MemberOffsets.of(catalog, "VkRenderingFragmentShadingRateAttachmentInfo");
        shadingRateView = shadingRate.offset("imageView");
        texelWidth = shadingRate.offset("shadingRateAttachmentTexelSize", "width");
        texelHeight = shadingRate.offset("shadingRateAttachmentTexelSize", "height");
        shadingRateStep = shadingRate.step();
        tiles = MemberOffsets.of(catalog, "VkRenderPassTileShadingCreateInfoQCOM");
        tileFlags = tiles.offset("flags");
        apronWidth = tiles.offset("tileApronSize", "width");
        apronHeight = tiles.offset("tileApronSize", "height");

        locationInfo = MemberOffsets.of(catalog, "VkRenderingAttachmentLocationInfo");
        locations = locationInfo.span("colorAttachmentCount", "pColorAttachmentLocations");
        indexInfo = MemberOffsets.of(catalog, "VkRenderingInputAttachmentIndexInfo");
        inputIndices = indexInfo.span("colorAttachmentCount", "pColorAttachmentInputIndices");
        depthInputIndex = indexInfo.offset("pDepthInputAttachmentIndex");
        stencilInputIndex = indexInfo.offset("pStencilInputAttachmentIndex");
    }
}
