package dev.vkgen.runtime.rendering;

import dev.vkgen.runtime.pass.MemberOffsets;
import dev.vkgen.runtime.pass.Span;
import dev.vkgen.runtime.support.Catalog;

/** The offsets in a framebuffer, in the struct that begins a render pass, and in the areas of either kind of pass. */
final class BeginOffsets {
    final int framebufferFlags;
    final int framebufferPass;
    final Span framebufferViews;
    final int width;
    final int height;
    final int layers;
    final MemberOffsets promises;
    final Span promisedImages;

    final MemberOffsets begin;
    final int renderPass;
    final int framebuffer;
    final int renderArea;
    final int clearValueCount;
    final MemberOffsets givenViews;
    final Span views;
    final String viewsPath;
    final MemberOffsets transformed;
    final int transform;

    final int x;
    final int y;
    final int rectWidth;
    final int rectHeight;
    final MemberOffsets deviceGroup;
    final Span deviceAreas;
    final String deviceAreasPath;
    final MemberOffsets perView;
    final Span viewAreas;
    final String viewAreasPath;
    final MemberOffsets striped;
    final Span stripes;
    final int stripeArea;

    BeginOffsets(Catalog catalog) {
        MemberOffsets info = MemberOffsets.of(catalog, "VkFramebufferCreateInfo");
        framebufferFlags = info.offset("flags");
        framebufferPass = info.offset("renderPass");
        framebufferViews = info.span("attachmentCount", "pAttachments");
        width = info.offset("width");
        height = info.offset("height");
        layers = info.offset("layers");
        promises = MemberOffsets.of(catalog, "VkFramebufferAttachmentsCreateInfo");
        promisedImages = promises.span("attachmentImageInfoCount", "pAttachmentImageInfos");

        begin = MemberOffsets.of(catalog, "VkRenderPassBeginInfo");
        renderPass = begin.offset("renderPass");
        framebuffer = begin.offset("framebuffer");
        renderArea = begin.offset("renderArea");
        clearValueCount = begin.offset("clearValueCount");
        givenViews = MemberOffsets.of(catalog, "VkRenderPassAttachmentBeginInfo");
        views = givenViews.span("attachmentCount", "pAttachments");
        viewsPath = givenViews.step() + ".pAttachments";
        transformed = MemberOffsets.of(catalog, "VkRenderPassTransformBeginInfoQCOM");
        transform = transformed.offset("transform");

        MemberOffsets rect = MemberOffsets.of(catalog, "VkRect2D");
        x = rect.offset("offset", "x");
        y = rect.offset("offset", "y");
        rectWidth = rect.offset("extent", "width");
        rectHeight = rect.offset("extent", "height");
        deviceGroup = MemberOffsets.of(catalog, "VkDeviceGroupRenderPassBeginInfo");
        deviceAreas = deviceGroup.span("deviceRenderAreaCount", "pDeviceRenderAreas");
        deviceAreasPath = deviceGroup.step() + ".pDeviceRenderAreas";
        perView = MemberOffsets.of(catalog, "VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM");
        viewAreas = perView.span("perViewRenderAreaCount", "pPerViewRenderAreas");
        viewAreasPath = perView.step() + ".pPerViewRenderAreas";
        striped = MemberOffsets.of(catalog, "VkRenderPassStripeBeginInfoARM");
        stripes = striped.span("stripeInfoCount", "pStripeInfos");
        stripeArea = MemberOffsets.of(catalog, "VkRenderPassStripeInfoARM").offset("stripeArea");
    }
}
